package dev.baton.kernel;

/** The kernel's complaints. */
public final class Misuse {
  private Misuse() {}

  /** A call would have to wait inside an action. */
  public static IllegalStateException waitInside(Action action, String call) {
    return new IllegalStateException(
        call
            + " cannot wait inside "
            + action.phrase
            + ": call it before or after, or use the form that never waits");
  }

  /** A thread came to a gate that it holds. */
  public static IllegalStateException reentry() {
    return new IllegalStateException(
        "a guard or an ordering used a construct that is being chosen from: "
            + "let it look only at its arguments and at plain variables");
  }

  /** A thread came to a construct that it is inside. */
  public static IllegalStateException enteredTwice(String call) {
    return new IllegalStateException(
        call
            + " was called by a process that is already inside, and is not reentrant: "
            + "move the shared code to a method that does not enter");
  }
}
