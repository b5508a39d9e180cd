package dev.baton.process;

import dev.baton.kernel.Joins;
import dev.baton.kernel.Self;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * A process that {@link Processes#spawn} started.
 *
 * <p><b>Specification.</b> A failure is never silent: it goes to the thread's uncaught-exception
 * handler, which by default prints it, and every join throws it as well. Ending with an {@link
 * InterruptedException} is how a process stops on request, and is no failure. All that the process
 * did happens before a successful join.
 */
public final class Spawned {
  private static final String JOIN = "Spawned.join";

  private final Thread thread;

  // Written by the process, and read only after it has ended.
  private @Nullable Throwable failure;

  Spawned(String name, Task<?> task) {
    thread = Thread.ofVirtual().name(name).unstarted(() -> run(task));
  }

  private void run(Task<?> task) {
    try {
      task.run();
    } catch (InterruptedException stopped) {
      // Asked to stop, and did.
    } catch (RuntimeException | Error e) {
      failure = e;
      throw e;
    } catch (Throwable e) {
      failure = e;
      throw new CompletionException(e);
    }
  }

  /**
   * Waits for the process to end.
   *
   * @throws CompletionException if it failed, with the failure as its cause
   * @throws InterruptedException if the caller is interrupted
   */
  public void join() throws InterruptedException {
    join(Timeouts.FOREVER);
  }

  /**
   * Tells whether the process has ended, without waiting.
   *
   * @return whether it has ended
   * @throws CompletionException if it failed, with the failure as its cause
   */
  public boolean tryJoin() {
    if (thread.isAlive()) {
      return false;
    }
    reportFailure();
    return true;
  }

  /**
   * Waits a limited time for the process to end.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it has ended
   * @throws CompletionException if it failed, with the failure as its cause
   * @throws InterruptedException if the caller is interrupted
   */
  public boolean tryJoin(Duration timeout) throws InterruptedException {
    return join(Timeouts.nanos(timeout));
  }

  private boolean join(long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (nanos == 0) {
      return tryJoin();
    }
    if (thread.equals(Thread.currentThread())) {
      throw new IllegalStateException("a process cannot join itself: return from it instead");
    }
    Self.current().checkMayWait(JOIN);
    if (!Joins.join(thread, JOIN, nanos)) {
      return false;
    }
    reportFailure();
    return true;
  }

  private void reportFailure() {
    if (failure != null) {
      throw new CompletionException("process " + thread.getName() + " failed: " + failure, failure);
    }
  }

  /** Asks the process to stop: its current or next waiting call throws. */
  public void interrupt() {
    thread.interrupt();
  }

  /**
   * The process's thread.
   *
   * @return a virtual thread
   */
  public Thread thread() {
    return thread;
  }

  @Override
  public String toString() {
    return "Spawned " + thread.getName() + (thread.isAlive() ? "[running]" : "[ended]");
  }
}
