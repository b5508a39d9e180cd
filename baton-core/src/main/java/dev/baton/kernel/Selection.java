package dev.baton.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One run of a select, by the protocol that {@link Offer} states.
 *
 * <p>Exactly one offer happens. Before the select waits, only the select itself can make one
 * happen, and it stops at the first. Afterwards only a partner can, by deciding the one waiter that
 * all the offers share. The select tries every offer before it enqueues any, so it never meets
 * itself.
 */
public final class Selection {
  /** Returned when no offer happened. */
  public static final int NONE = -1;

  private static final Comparator<Gate> BY_RANK = Comparator.comparingLong(gate -> gate.rank);

  private final Offer<?>[] offers;
  private @Nullable Waiter waiter;

  private Selection(Offer<?>[] offers) {
    this.offers = offers;
  }

  /** Makes the first offer happen that can at once, and returns its index or {@link #NONE}. */
  public static int chooseNow(Offer<?>[] offers) {
    return firstNeedsNoGate(offers) ? 0 : new Selection(offers).start(0);
  }

  /** As {@link #chooseNow}, but waits for a timeout as {@link Timeouts} counts it. */
  public static int choose(Offer<?>[] offers, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (firstNeedsNoGate(offers)) {
      return 0;
    }
    Selection selection = new Selection(offers);
    int chosen = selection.start(nanos);
    Waiter waiter = selection.waiter;
    return waiter == null ? chosen : selection.await(waiter, nanos);
  }

  private static boolean firstNeedsNoGate(Offer<?>[] offers) {
    return offers.length > 0 && offers[0].tryWithoutGate();
  }

  private int start(long nanos) {
    Gate[] gates = sortedGates();
    int held = 0;
    try {
      for (; held < gates.length; held++) {
        if (isNew(gates, held)) {
          gates[held].lock();
        }
      }
      return tryOrEnqueue(nanos);
    } finally {
      while (held > 0) {
        if (isNew(gates, --held)) {
          gates[held].unlock();
        }
      }
    }
  }

  private int tryOrEnqueue(long nanos) {
    try {
      for (int i = 0; i < offers.length; i++) {
        if (offers[i].tryNow()) {
          return i;
        }
      }
      if (nanos > 0) {
        Waiter shared = Waiter.create(this, "Select");
        for (Offer<?> offer : offers) {
          offer.enqueue(shared);
        }
        waiter = shared;
      }
      return NONE;
    } finally {
      for (Offer<?> offer : offers) {
        offer.beforeUnlock();
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private int await(Waiter shared, long nanos) throws InterruptedException {
    Object winner = null;
    int chosen = NONE;
    try {
      winner = shared.await(nanos);
    } finally {
      for (int i = 0; i < offers.length; i++) {
        if (offers[i] == winner) {
          chosen = i;
        } else {
          offers[i].withdraw();
        }
      }
    }
    return chosen;
  }

  /** The offers' gates by rising rank. One that offers share comes several times in a row. */
  private Gate[] sortedGates() {
    Gate[] gates = new Gate[offers.length];
    boolean sorted = true;
    for (int i = 0; i < gates.length; i++) {
      gates[i] = offers[i].gate();
      sorted &= i == 0 || gates[i - 1].rank <= gates[i].rank;
    }
    if (!sorted) {
      Arrays.sort(gates, BY_RANK);
    }
    return gates;
  }

  private static boolean isNew(Gate[] gates, int index) {
    return index == 0 || gates[index - 1].rank != gates[index].rank;
  }

  @Override
  public String toString() {
    StringJoiner constructs = new StringJoiner(" or ").setEmptyValue("its timeout");
    for (Offer<?> offer : offers) {
      constructs.add(offer.construct().toString());
    }
    return constructs.toString();
  }
}
