package dev.baton.check.model.lang;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Shutdown;

/** Stands in for {@link Runtime}. */
public final class RuntimeModel {
  private static final int PROCESSORS = 2;
  private static final RuntimeModel INSTANCE = new RuntimeModel();

  private RuntimeModel() {}

  public static RuntimeModel getRuntime() {
    return INSTANCE;
  }

  public int availableProcessors() {
    if (Vm.isOutsideRuns()) {
      return 1; // The JDK's classes then do not spin.
    }
    Vm.assume("the machine has " + PROCESSORS + " processors");
    return PROCESSORS;
  }

  public void exit(int status) {
    SystemCalls.exit(status);
  }

  public void halt(int status) {
    Vm.action(null);
    Vm.note("halts with status " + status, null);
    SystemCalls.assumeHarmless(status);
    Vm.exitProgram();
  }

  public void addShutdownHook(Thread hook) {
    Shutdown.add(hook);
  }

  public boolean removeShutdownHook(Thread hook) {
    return Shutdown.remove(hook);
  }

  public void gc() {}
}
