package dev.baton.check.explore;

import dev.baton.check.vm.Machine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The sweeps that help the leading one through a large pass, each on a thread and a machine of its
 * own. A sweep that runs out of states waits for a gift; the pass is complete when all wait.
 */
final class Crew implements AutoCloseable {
  /** Why a helper has stopped the pass. */
  record Alarm(Examiner.Verdict verdict, @Nullable Sweep sweep, @Nullable Throwable trouble) {}

  private final List<Thread> helpers = new ArrayList<>();
  private final Deque<List<Sweep.Pending>> gifts = new ArrayDeque<>();
  private int members = 1;
  private volatile int hungry;
  private volatile boolean over;
  private volatile @Nullable Alarm alarm;

  boolean hasHelpers() {
    return !helpers.isEmpty();
  }

  /** Starts a helper, whose own thread makes its sweep. */
  void hire(Supplier<Sweep> newSweep) {
    synchronized (this) {
      members++;
    }
    helpers.add(Machine.threads("baton-search-" + members).start(() -> help(newSweep)));
  }

  @Nullable Alarm alarm() {
    return alarm;
  }

  /**
   * Call between visits. Gives states to the hungry, or waits for some. Returns false at the end.
   */
  boolean balance(Sweep sweep) {
    if (!sweep.isIdle()) {
      if (hungry > 0) {
        offer(sweep);
      }
      return !over;
    }
    List<Sweep.Pending> gift = awaitGift();
    if (gift != null) {
      sweep.take(gift);
    }
    return gift != null;
  }

  private synchronized void offer(Sweep sweep) {
    List<Sweep.Pending> gift = gifts.size() < hungry ? sweep.give() : List.of();
    if (!gift.isEmpty()) {
      gifts.add(gift);
      notifyAll();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Written under the lock, and only read without.
  private synchronized @Nullable List<Sweep.Pending> awaitGift() {
    hungry++;
    while (gifts.isEmpty() && !over) {
      if (hungry == members) {
        end(null);
      } else {
        try {
          wait();
        } catch (InterruptedException e) {
          throw new CancellationException();
        }
      }
    }
    hungry--;
    return over ? null : gifts.remove();
  }

  private void help(Supplier<Sweep> newSweep) {
    try {
      Sweep sweep = newSweep.get();
      while (balance(sweep)) {
        Examiner.Verdict verdict = sweep.visitSome();
        if (verdict != Examiner.Verdict.FINE) {
          end(new Alarm(verdict, sweep, null));
        }
      }
    } catch (RuntimeException | Error trouble) {
      end(new Alarm(Examiner.Verdict.FAULT, null, trouble));
    }
  }

  private synchronized void end(@Nullable Alarm cause) {
    if (!over) {
      alarm = cause;
      over = true;
      notifyAll();
    }
  }

  /**
   * Waits for the helpers to finish their visits; or, if the search is cancelled, cuts them short.
   */
  @Override
  public void close() {
    end(null);
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
