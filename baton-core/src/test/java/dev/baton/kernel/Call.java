package dev.baton.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.process.Task;
import java.lang.ref.Reference;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A call on a thread of its own, for tests. */
public record Call<T>(Thread thread, FutureTask<T> outcome) {
  private static final long PATIENCE_SECONDS = 60;

  public static <T> Call<T> start(Thread.Builder builder, Callable<T> code) {
    FutureTask<T> outcome = new FutureTask<>(code);
    return new Call<>(builder.start(outcome), outcome);
  }

  public static <T> Call<T> start(Callable<T> code) {
    return start(Thread.ofVirtual(), code);
  }

  /** Returns when the call is parked in a construct's line. */
  public static <T> Call<T> waiting(Callable<T> code) {
    return start(code).parked();
  }

  public static Call<Boolean> waitingTo(Task<?> code) {
    return waiting(returningTrue(code));
  }

  public static Callable<Boolean> returningTrue(Task<?> code) {
    return () -> {
      code.run();
      return true;
    };
  }

  /** Platform threads for even numbers, and virtual ones for odd. */
  public static Thread.Builder kind(int number) {
    return number % 2 == 0 ? Thread.ofPlatform().daemon() : Thread.ofVirtual();
  }

  public static void until(BooleanSupplier state) {
    long start = System.nanoTime();
    while (!state.getAsBoolean()) {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new AssertionError("the state never came");
      }
      LockSupport.parkNanos(20_000);
    }
  }

  public static void assertCollected(Reference<?> reference) {
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }

  public static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  public boolean isParked() {
    return Sleepers.all().containsKey(thread);
  }

  public Call<T> parked() {
    until(() -> isParked() || outcome.isDone());
    assertThat(outcome).as("a call that should wait").isNotDone();
    return this;
  }

  public T result() throws Exception {
    return outcome.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  public Throwable failure() throws Exception {
    try {
      throw new AssertionError("the call returned " + result());
    } catch (ExecutionException e) {
      return e.getCause();
    }
  }

  public void interruptAndSeeItThrow() throws Exception {
    thread.interrupt();
    assertThat(failure()).isInstanceOf(InterruptedException.class);
  }
}
