package dev.baton.check.model.kernel;

import dev.baton.check.model.thread.ThreadLocalModel;
import dev.baton.kernel.Action;
import dev.baton.kernel.Misuse;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link dev.baton.kernel.Self}. A thread outside every action stores nothing. */
@SuppressWarnings("EnumOrdinal")
public final class SelfModel {
  private static final SelfModel ANY = new SelfModel();
  private static final ThreadLocalModel<@Nullable Action> ACTION = new ThreadLocalModel<>();
  private static final int NONE = -1;

  private SelfModel() {}

  public static SelfModel current() {
    return ANY;
  }

  public int beginAction(Action kind) {
    Action outer = ACTION.get();
    ACTION.set(kind);
    return outer == null ? NONE : outer.ordinal();
  }

  public void endAction(int outer) {
    if (outer == NONE) {
      ACTION.remove();
    } else {
      ACTION.set(Action.values()[outer]);
    }
  }

  public void checkMayWait(String call) {
    Action action = action();
    if (action != null) {
      throw Misuse.waitInside(action, call);
    }
  }

  static boolean isInAction() {
    return action() != null;
  }

  private static @Nullable Action action() {
    Action action = ACTION.get();
    if (action == null) {
      ACTION.remove();
    }
    return action;
  }
}
