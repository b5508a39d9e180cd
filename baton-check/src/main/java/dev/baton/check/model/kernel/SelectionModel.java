package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.ThreadLocalModel;
import dev.baton.kernel.Offer;
import dev.baton.kernel.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link Selection}. A select among channels alone is one step.
 *
 * <p>Other offers run their own code, under their gates. While those are held, an offer that could
 * not happen stays so. Channels are not held; instead all that come before an offer are tried
 * again, in one step, just before it is.
 */
@SuppressWarnings("ReferenceEquality")
public final class SelectionModel {
  private static final int NONE = Selection.NONE;

  /** Set while the real select would hold a channel's gate and run the program's own code. */
  private static final ThreadLocalModel<@Nullable Object> CHOOSING = new ThreadLocalModel<>();

  private SelectionModel() {}

  public static int chooseNow(Offer<?>[] offers) {
    return start(offers, null);
  }

  public static int choose(Offer<?>[] offers, long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    if (nanos == 0) {
      return chooseNow(offers);
    }
    WaiterModel waiter = WaiterModel.createUnchecked(blocker(offers), "Select");
    waiter.contested = offers.length > 1;
    int chosen = start(offers, waiter);
    if (chosen != NONE) {
      return chosen;
    }
    Object winner = null;
    try {
      winner = waiter.await(nanos);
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

  /** The real select may throw or deadlock here, depending on what its fast paths find. */
  static void checkNotChoosing() {
    if (CHOOSING.get() != null) {
      throw Vm.unsupported("a such-that test or an ordering of a select uses a channel");
    }
    CHOOSING.remove();
  }

  private static Object blocker(Offer<?>[] offers) {
    Object[] constructs = new Object[offers.length];
    for (int i = 0; i < offers.length; i++) {
      constructs[i] = offers[i].construct();
    }
    return offers.length == 1 ? constructs[0] : constructs;
  }

  /** Returns the offer that happened, or else enqueues all of them if there is a waiter. */
  private static int start(Offer<?>[] offers, @Nullable WaiterModel waiter) {
    checkNotChoosing();
    Fifo<GateModel> gates = lockGates(offers);
    try {
      for (int i = 0; i < offers.length; i++) {
        if (!(offers[i] instanceof MailboxModel.Transfer)) {
          int chosen = tryChannels(offers, i);
          if (chosen != NONE) {
            return chosen;
          }
          if (tryOther(offers, i)) {
            return i;
          }
        }
      }
      int chosen = tryChannels(offers, offers.length);
      if (chosen == NONE && waiter != null) {
        enqueue(offers, waiter);
      }
      return chosen;
    } finally {
      for (GateModel gate = gates.poll(); gate != null; gate = gates.poll()) {
        gate.unlock();
      }
    }
  }

  private static Fifo<GateModel> lockGates(Offer<?>[] offers) {
    Fifo<GateModel> gates = new Fifo<>();
    for (Offer<?> offer : offers) {
      if (!(offer instanceof MailboxModel.Transfer)) {
        GateModel gate = GateModel.of(offer.gate());
        gates.remove(gate);
        gates.add(gate);
      }
    }
    GateModel.lockAll(gates);
    return gates;
  }

  /** In one step, tries the channels among the first so many offers. */
  private static int tryChannels(Offer<?>[] offers, int count) {
    boolean switched = false;
    for (int i = 0; i < count && !switched; i++) {
      if (offers[i] instanceof MailboxModel.Transfer transfer && !Vm.isPrivate(transfer.mailbox)) {
        Vm.action(transfer.mailbox);
        switched = true;
      }
    }
    for (int i = 0; i < count; i++) {
      if (offers[i] instanceof MailboxModel.Transfer transfer && transfer.tryNow()) {
        return i;
      }
    }
    return NONE;
  }

  private static boolean tryOther(Offer<?>[] offers, int index) {
    for (Offer<?> offer : offers) {
      if (offer instanceof MailboxModel.Transfer) {
        CHOOSING.set(offer);
      }
    }
    try {
      return offers[index].tryNow();
    } finally {
      CHOOSING.remove();
    }
  }

  /** The channels first, in the step that tried them: other offers' code may switch threads. */
  private static void enqueue(Offer<?>[] offers, WaiterModel waiter) {
    SelfModel.current().checkMayWait("Select");
    for (Offer<?> offer : offers) {
      if (offer instanceof MailboxModel.Transfer) {
        offer.enqueue(WaiterModel.asWaiter(waiter));
      }
    }
    for (Offer<?> offer : offers) {
      if (!(offer instanceof MailboxModel.Transfer)) {
        offer.enqueue(WaiterModel.asWaiter(waiter));
      }
    }
  }
}
