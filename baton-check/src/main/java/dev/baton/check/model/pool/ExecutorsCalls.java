package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.vm.Feature;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;

/** The methods of {@link Executors} that make thread pools and their threads. */
public final class ExecutorsCalls {
  private static int pools;

  private ExecutorsCalls() {}

  public static ThreadFactory defaultThreadFactory() {
    return new Factory();
  }

  public static ExecutorService newFixedThreadPool(int size) {
    return newFixedThreadPool(size, new Factory());
  }

  public static ExecutorService newFixedThreadPool(int size, ThreadFactory factory) {
    return needsRealPools() || size == Shift.CACHED
        ? Executors.newFixedThreadPool(size, factory)
        : new PlainPool(size, factory);
  }

  public static ExecutorService newSingleThreadExecutor() {
    return newSingleThreadExecutor(new Factory());
  }

  public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
    return Executors.unconfigurableExecutorService(newFixedThreadPool(1, factory));
  }

  public static ExecutorService newCachedThreadPool() {
    return newCachedThreadPool(new Factory());
  }

  public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
    return needsRealPools()
        ? Executors.newCachedThreadPool(factory)
        : new PlainPool(Shift.CACHED, factory);
  }

  public static ScheduledExecutorService newScheduledThreadPool(int size) {
    return newScheduledThreadPool(size, new Factory());
  }

  public static ScheduledExecutorService newScheduledThreadPool(int size, ThreadFactory factory) {
    return needsRealPools() || Vm.has(Feature.CLOCK) || size == 0 || size == Shift.CACHED
        ? Executors.newScheduledThreadPool(size, factory)
        : new PlainScheduler(size, factory);
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
    return newSingleThreadScheduledExecutor(new Factory());
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
    return Executors.unconfigurableScheduledExecutorService(newScheduledThreadPool(1, factory));
  }

  private static boolean needsRealPools() {
    return Vm.has(Feature.POOL_INSIDES) || Vm.has(Feature.THREAD_STATE);
  }

  /** Numbers its threads only if the program reads such names. */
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
        Vm.action(null);
        threads++;
      }
      ThreadModel.makeWorker(ThreadModel.of(thread), "pool-" + pool + "-thread-" + threads, false);
      return thread;
    }
  }
}
