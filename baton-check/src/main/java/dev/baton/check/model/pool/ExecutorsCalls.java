package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.ThreadModel;
import dev.baton.check.vm.Feature;
import java.util.concurrent.ThreadFactory;

/** The default thread factory, which numbers its threads only if the program reads such names. */
public final class ExecutorsCalls {
  private static int pools;

  private ExecutorsCalls() {}

  public static ThreadFactory defaultThreadFactory() {
    return new Factory();
  }

  static final class Factory implements ThreadFactory {
    private int pool;
    private int threads;

    Factory() {
      if (Vm.has(Feature.THREAD_NUMBERS)) {
        Vm.action(null);
        pool = ++pools;
      }
    }

    @Override
    public Thread newThread(Runnable task) {
      Thread thread = new Thread(task);
      if (Vm.has(Feature.THREAD_NUMBERS)) {
        Vm.action(this);
        threads++;
      }
      ThreadModel.makeWorker(ThreadModel.of(thread), "pool-" + pool + "-thread-" + threads, false);
      return thread;
    }
  }
}
