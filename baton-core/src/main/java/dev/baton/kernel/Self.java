package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/** What the kernel knows about one thread. Only that thread writes to it. */
public final class Self {
  private static final ThreadLocal<Self> CURRENT = ThreadLocal.withInitial(Self::new);

  final Thread thread = Thread.currentThread();

  final Pacing pacing = new Pacing();

  /** The wait in which the thread is parked or about to park. */
  volatile @Nullable Waiter parkedIn;

  /** Whether {@link Sleepers} knows this thread. */
  boolean listed;

  private @Nullable String action;

  private Self() {}

  /** The calling thread's record. */
  public static Self current() {
    return CURRENT.get();
  }

  /**
   * From now until {@link #endAction}, this thread may not wait.
   *
   * @param kind completes "cannot wait inside", such as "an atomic action"
   * @return the value to give to {@link #endAction}
   */
  public @Nullable String beginAction(String kind) {
    String outer = action;
    action = kind;
    return outer;
  }

  /** Ends the innermost action, given what {@link #beginAction} returned. */
  public void endAction(@Nullable String outer) {
    action = outer;
  }

  /** Throws {@link IllegalStateException} if this thread is inside an action. */
  public void checkMayWait(String call) {
    if (action != null) {
      throw Misuse.waitInside(action, call);
    }
  }
}
