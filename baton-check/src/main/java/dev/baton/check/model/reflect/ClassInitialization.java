package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Initialization;

/** The procedure of JLS 12.4.2, for the program's own classes and its libraries'. */
public final class ClassInitialization {
  private ClassInitialization() {}

  public static void ensure(Class<?> type) {
    int initializer = Heap.initializerOf(type);
    if (initializer >= 0) {
      run(initializer);
    }
  }

  public static void run(int initializer) {
    if (!Heap.needsInitialization(initializer)) {
      return;
    }
    Vm.acquire(Heap.lockOf(initializer));
    int status = Heap.statusOf(initializer);
    Vm.waitFor(status <= 0, Heap.lockOf(initializer), status > 0 ? Vm.threadAt(status - 1) : null);
    if (status != Initialization.NOT_BEGUN) {
      Vm.release(Heap.lockOf(initializer));
      if (status == Initialization.FAILED) {
        throw new NoClassDefFoundError(
            "Could not initialize class " + Heap.classNameOf(initializer));
      }
      return;
    }
    Heap.setStatus(initializer, Vm.slot() + 1);
    try {
      for (int i = 0; Heap.initializerBefore(initializer, i) >= 0; i++) {
        run(Heap.initializerBefore(initializer, i));
      }
      Heap.runInitializer(initializer);
    } catch (Throwable throwable) {
      finish(initializer, Initialization.FAILED);
      throw throwable instanceof Error error ? error : new ExceptionInInitializerError(throwable);
    }
    finish(initializer, Initialization.DONE);
  }

  private static void finish(int initializer, int status) {
    Vm.release(Heap.lockOf(initializer));
    Heap.setStatus(initializer, status);
  }
}
