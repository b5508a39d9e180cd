package dev.baton.check.model.future;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.concurrent.FutureTask}. While a future is only run once and waited
 * for, beginning to run it is no step, and completing it is a mover.
 */
public class FutureTaskModel<V extends @Nullable Object> implements RunnableFuture<V> {
  private State state = State.RUNNING;
  private @Nullable Callable<V> callable;
  private @Nullable Object outcome;
  private @Nullable Thread runner;

  /** Whether a canceller has still to interrupt the runner, which must wait for that. */
  private boolean interrupting;

  public FutureTaskModel(Callable<V> callable) {
    this.callable = Objects.requireNonNull(callable);
  }

  public FutureTaskModel(Runnable action, V result) {
    this(Executors.callable(action, result));
  }

  @Override
  public void run() {
    Callable<V> claimed = claim();
    if (claimed == null) {
      return;
    }
    try {
      V result;
      try {
        result = claimed.call();
      } catch (Throwable failure) {
        setException(failure);
        return;
      }
      set(result);
    } finally {
      leave();
    }
  }

  protected boolean runAndReset() {
    Vm.notice(Feature.FUTURE_STATE);
    Callable<V> claimed = claim();
    if (claimed == null) {
      return false;
    }
    boolean ran = false;
    try {
      claimed.call();
      ran = true;
    } catch (Throwable failure) {
      setException(failure);
    } finally {
      leave();
    }
    return ran && state == State.RUNNING;
  }

  private @Nullable Callable<V> claim() {
    if (Vm.has(Feature.FUTURE_STATE)) {
      Vm.action(this);
    }
    if (state != State.RUNNING || runner != null) {
      Vm.notice(Feature.FUTURE_STATE);
      if (state == State.RUNNING) {
        Vm.notice(Feature.SECOND_RUNS);
      }
      return null;
    }
    runner = Thread.currentThread();
    // A runner may be interrupted, or turn another away, although its task never begins.
    if (Vm.has(Feature.FUTURE_STATE) && (Interrupts.occur() || Vm.has(Feature.SECOND_RUNS))) {
      Vm.action(this);
    }
    Callable<V> claimed = callable;
    if (claimed == null) {
      leave();
    }
    return claimed;
  }

  private void leave() {
    if (state == State.RUNNING) {
      Vm.action(this);
    }
    runner = null;
    if (interrupting) {
      Vm.blockingAction(this);
      Vm.require(!interrupting);
    }
  }

  protected void done() {}

  protected void set(V result) {
    complete(State.SUCCESS, result);
  }

  protected void setException(Throwable failure) {
    complete(State.FAILED, failure);
  }

  @SuppressWarnings("ReferenceEquality")
  private void complete(State end, @Nullable Object value) {
    if (runner != Thread.currentThread()) {
      Vm.notice(Feature.FUTURE_STATE);
    }
    if (Vm.has(Feature.FUTURE_STATE) || Wait.isNoticeable()) {
      Vm.action(this);
    } else {
      Vm.release(this);
    }
    if (state == State.RUNNING) {
      state = end;
      outcome = value;
      callable = null;
      done();
    }
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    if (look() != State.RUNNING) {
      return false;
    }
    Vm.note("cancels", this);
    state = State.CANCELLED;
    callable = null;
    interrupting = mayInterrupt && runner != null;
    if (interrupting) {
      Vm.action(this); // The runner may end first.
    }
    Thread running = interrupting ? runner : null;
    try {
      if (running != null) {
        running.interrupt();
      }
    } finally {
      interrupting = false;
      done();
    }
    return true;
  }

  /** Reads the state as part of the action that is under way. */
  public static boolean isCancelledNow(Object task) {
    return ((FutureTaskModel<?>) task).state == State.CANCELLED;
  }

  private State look() {
    Vm.notice(Feature.FUTURE_STATE);
    Vm.action(this);
    return state;
  }

  @Override
  public State state() {
    return look();
  }

  @Override
  public boolean isDone() {
    return look() != State.RUNNING;
  }

  @Override
  public boolean isCancelled() {
    return look() == State.CANCELLED;
  }

  @Override
  public V get() throws InterruptedException, ExecutionException {
    await(Wait.FOREVER);
    return report();
  }

  @Override
  public V get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    await(unit.toNanos(time));
    if (state == State.RUNNING) {
      throw new TimeoutException();
    }
    return report();
  }

  private void await(long nanos) throws InterruptedException {
    if (nanos != Wait.FOREVER) {
      Vm.notice(Feature.FUTURE_STATE);
    }
    Wait.until(() -> state != State.RUNNING, nanos, this);
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private V report() throws ExecutionException {
    return switch (state) {
      case SUCCESS -> (V) outcome;
      case FAILED -> throw new ExecutionException((Throwable) outcome);
      default -> throw new CancellationException();
    };
  }

  @Override
  public String toString() {
    State seen = look();
    Object detail = seen == State.RUNNING ? callable : outcome;
    return super.toString()
        + switch (seen) {
          case RUNNING -> "[Not completed, task = " + detail + "]";
          case SUCCESS -> "[Completed normally]";
          case FAILED -> "[Completed exceptionally: " + detail + "]";
          case CANCELLED -> "[Cancelled]";
        };
  }
}
