package dev.baton.check.model.ref;

import dev.baton.check.bridge.Vm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.Cleaner}. Only the program ever runs a cleaning action. */
public final class CleanerModel {
  /** Stands in for {@link java.lang.ref.Cleaner.Cleanable}. */
  public interface Cleanable {
    void clean();
  }

  private CleanerModel() {}

  public static CleanerModel create() {
    return new CleanerModel();
  }

  public Cleanable register(Object object, Runnable action) {
    Objects.requireNonNull(object, "obj");
    Vm.assume("the garbage collector runs no cleaner");
    return new Registration(Objects.requireNonNull(action, "action"));
  }

  private static final class Registration implements Cleanable {
    private @Nullable Runnable action;

    Registration(Runnable action) {
      this.action = action;
    }

    @Override
    public void clean() {
      Vm.action(this);
      Runnable once = action;
      action = null;
      if (once != null) {
        once.run();
      }
    }
  }
}
