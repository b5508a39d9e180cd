package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/** What the kernel knows about one thread. Only that thread writes to it. */
public final class Self {
  private static final ThreadLocal<Self> CURRENT = ThreadLocal.withInitial(Self::new);
  private static final int NONE = -1;

  final Thread thread = Thread.currentThread();

  final Pacing pacing = new Pacing();

  /** The wait in which the thread is parked or about to park. */
  volatile @Nullable Waiter parkedIn;

  /** Whether {@link Sleepers} knows this thread. */
  boolean listed;

  /** The ordinal of the innermost action. Storing a reference would cost the collector's fence. */
  private int action = NONE;

  private Self() {}

  /** The calling thread's record. */
  public static Self current() {
    return CURRENT.get();
  }

  /**
   * From now until {@link #endAction}, this thread may not wait.
   *
   * @return the value to give to {@link #endAction}
   */
  @SuppressWarnings("EnumOrdinal")
  public int beginAction(Action kind) {
    int outer = action;
    action = kind.ordinal();
    return outer;
  }

  /** Ends the innermost action, given what {@link #beginAction} returned. */
  public void endAction(int outer) {
    action = outer;
  }

  /** Throws {@link IllegalStateException} if this thread is inside an action. */
  @SuppressWarnings("EnumOrdinal")
  public void checkMayWait(String call) {
    if (action != NONE) {
      throw Misuse.waitInside(Action.values()[action], call);
    }
  }
}
