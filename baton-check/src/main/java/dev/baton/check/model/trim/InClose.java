package dev.baton.check.model.trim;

import dev.baton.check.model.thread.Wait;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** Answers the call with which closing an executor waits, a day at a time, for its end. */
public final class InClose {
  private InClose() {}

  public static boolean awaitTermination(ExecutorService executor, long time, TimeUnit unit)
      throws InterruptedException {
    return executor.awaitTermination(Wait.FOREVER, TimeUnit.NANOSECONDS);
  }
}
