package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;

/** What the rewriter has seen the caller do with the result of the call that is under way. */
public final class Uses {
  public static final byte ANY = 0;

  /** It only says how long to sleep. */
  public static final byte DELAY = 1;

  /** It is only compared with a constant. */
  public static final byte THRESHOLD = 2;

  public static final byte UNREAD = 3;

  private Uses() {}

  /** The rewriter calls this before the call, and again with ANY after it. */
  public static void set(int use) {
    Context.current().use = (byte) use;
  }

  /** Holds for one answer only, since the call may go on into other code. */
  public static byte take() {
    byte use = Context.current().use;
    set(ANY);
    return use;
  }

  public static void noticeIfRead(Feature feature) {
    if (take() != UNREAD) {
      Vm.notice(feature);
    }
  }
}
