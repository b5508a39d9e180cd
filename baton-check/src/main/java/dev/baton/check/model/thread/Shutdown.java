package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the shutdown hooks, in a thread that the first hook brings with it. That thread keeps the
 * program alive until it is the last that could, or until some thread exits.
 */
@SuppressWarnings("ReferenceEquality")
public final class Shutdown implements Runnable {
  private static Thread[] hooks = {};
  private static @Nullable ThreadModel runner;
  private static boolean exiting;
  private static boolean begun;

  private Shutdown() {}

  public static void add(Thread hook) {
    Vm.notice(Feature.DAEMONS);
    ThreadModel made =
        runner == null ? new ThreadModel(new Shutdown(), "shutdown", false, false) : null;
    Vm.action(null);
    refuseIfBegun();
    if (Vm.slotOf(Objects.requireNonNull(hook)) >= 0) {
      throw new IllegalArgumentException("Hook already running");
    } else if (Rows.without(hooks, hook) != hooks) {
      throw new IllegalArgumentException("Hook previously registered");
    }
    hooks = Rows.with(hooks, hook);
    if (runner == null && made != null) {
      runner = made;
      made.daemon = false;
      Life.startInStep(made);
    }
  }

  public static boolean remove(Thread hook) {
    Vm.action(null);
    refuseIfBegun();
    Thread[] before = hooks;
    hooks = Rows.without(hooks, Objects.requireNonNull(hook));
    return hooks != before;
  }

  /** The running thread never goes on. Call as part of an action. */
  public static void exit() {
    if (runner == null) {
      Vm.exitProgram();
    }
    exiting = true;
    Vm.blockingAction(null);
    Vm.waitFor(false, runner, null);
  }

  static boolean isRunner(Object thread) {
    return thread == runner;
  }

  private static void refuseIfBegun() {
    if (begun) {
      throw new IllegalStateException("Shutdown in progress");
    }
  }

  @Override
  public void run() {
    Vm.blockingAction(null);
    for (int slot = 0; slot < Vm.slots() && !exiting; slot++) {
      if (Vm.threadAt(slot) instanceof ThreadModel other && other != runner) {
        Vm.waitFor(other.isDaemon(), other, other);
      }
    }
    begun = true;
    for (Thread hook : hooks) {
      try {
        hook.start();
      } catch (IllegalThreadStateException startedByTheProgram) {
        // The JVM only waits for such a hook.
      }
    }
    for (Thread hook : hooks) {
      Vm.blockingAction(hook);
      Vm.waitFor(Vm.slotOf(hook) < 0, hook, hook);
    }
    Vm.action(null);
    Vm.exitProgram();
  }
}
