package dev.baton.check.model.kernel;

import dev.baton.check.model.thread.ThreadLocalModel;
import dev.baton.kernel.Misuse;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link dev.baton.kernel.Self}. A thread outside every action stores nothing. */
public final class SelfModel {
  private static final SelfModel ANY = new SelfModel();
  private static final ThreadLocalModel<@Nullable String> ACTION = new ThreadLocalModel<>();

  private SelfModel() {}

  public static SelfModel current() {
    return ANY;
  }

  public @Nullable String beginAction(String kind) {
    String outer = ACTION.get();
    ACTION.set(kind);
    return outer;
  }

  public void endAction(@Nullable String outer) {
    if (outer == null) {
      ACTION.remove();
    } else {
      ACTION.set(outer);
    }
  }

  public void checkMayWait(String call) {
    String action = action();
    if (action != null) {
      throw Misuse.waitInside(action, call);
    }
  }

  static boolean isInAction() {
    return action() != null;
  }

  private static @Nullable String action() {
    String action = ACTION.get();
    if (action == null) {
      ACTION.remove();
    }
    return action;
  }
}
