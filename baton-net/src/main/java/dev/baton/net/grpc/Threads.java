package dev.baton.net.grpc;

import java.time.Duration;
import java.util.Collection;

/**
 * The transport's own processes. They are plain virtual threads: they belong to no process of the
 * program, and take over none of its thread-local values.
 */
final class Threads {
  private Threads() {}

  static Thread unstarted(String name, Runnable task) {
    return Thread.ofVirtual().name(name).inheritInheritableThreadLocals(false).unstarted(task);
  }

  static Thread start(String name, Runnable task) {
    Thread thread = unstarted(name, task);
    thread.start();
    return thread;
  }

  /** Interrupts a process of a link and waits for it. Nobody interrupts the keeper that asks. */
  static void stop(Thread process) {
    process.interrupt();
    try {
      process.join();
    } catch (InterruptedException unexpected) {
      throw new AssertionError(unexpected);
    }
  }

  /** Waits for threads to end, for a time in all. An interrupt ends the wait and stays set. */
  static void join(Collection<Thread> threads, long nanos) {
    long start = System.nanoTime();
    try {
      for (Thread thread : threads) {
        if (thread != Thread.currentThread()) {
          thread.join(Duration.ofNanos(nanos - (System.nanoTime() - start)));
        }
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }
}
