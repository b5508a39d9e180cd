package dev.baton.resource;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Waiter;
import dev.baton.kernel.Waiters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the invocations of one operation meet the servers that accept them. The gate of its
 * lifetime guards both queues.
 *
 * <p>Invariant: no server that is still waiting would take any pending invocation. So a new
 * invocation need only be shown to the waiting servers, and a new server to the pending
 * invocations.
 */
final class Desk<A extends @Nullable Object, R extends @Nullable Object> {
  private static final String CALL = "Operation.call";

  final Operation<A, R> operation;
  final Lifetime lifetime;
  final Gate gate;
  final Chain<Invocation<A, R>> pending = new Chain<>();
  final Chain<AcceptOffer<A, R>> servers = new Chain<>();

  Desk(Operation<A, R> operation, Lifetime lifetime) {
    this.operation = operation;
    this.lifetime = lifetime;
    this.gate = lifetime.gate;
  }

  void send(A argument, @Nullable Runnable whenDone) {
    Invocation<A, R> invocation = new Invocation<>(argument, null, whenDone);
    deliver(invocation, /* patient= */ true);
  }

  /** Returns the answered invocation, or null if no server took it in time. */
  @Nullable Invocation<A, R> call(A argument, long nanos) throws InterruptedException {
    Waiter caller = Waiter.create(operation, CALL);
    Invocation<A, R> invocation = new Invocation<>(argument, caller, null);
    if (deliver(invocation, nanos > 0)) {
      caller.awaitUninterruptibly();
      return invocation;
    }
    if (nanos == 0) {
      return null;
    }
    if (Waiters.await(caller, nanos) != null) {
      return invocation;
    }
    gate.lock();
    invocation.place.unlink();
    gate.unlock();
    Waiter.checkInterrupt();
    return null;
  }

  /** Gives an invocation to the oldest server that takes it, or else queues it if it is patient. */
  private boolean deliver(Invocation<A, R> invocation, boolean patient) {
    Chain<Waiter> decided = new Chain<>();
    gate.lock();
    try {
      if (lifetime.isOver()) {
        throw lifetime.destroyed(operation.title());
      }
      if (invocation.caller != null) {
        lifetime.checkCreated(CALL);
      }
      Chain.Link<AcceptOffer<A, R>> place = servers.first();
      while (place != null) {
        Chain.Link<AcceptOffer<A, R>> next = place.next();
        if (place.element().consider(invocation, decided)) {
          return true;
        }
        place = next;
      }
      if (patient) {
        pending.insert(invocation.place, null);
      }
      return false;
    } finally {
      gate.unlock();
      for (Waiter server = decided.poll(); server != null; server = decided.poll()) {
        server.wake();
      }
    }
  }

  /** With the gate held: empties the queues, and lists what is to be done once it is free. */
  void close(List<Runnable> refusals) {
    while (!servers.isEmpty()) {
      Waiter server = servers.remove().refuse();
      if (server != null) {
        refusals.add(server::wake);
      }
    }
    while (!pending.isEmpty()) {
      Invocation<A, R> invocation = pending.remove();
      if (invocation.claim()) {
        refusals.add(
            () -> {
              invocation.fail(lifetime.destroyed(operation.title()));
              invocation.done();
            });
      }
    }
  }

  /** What the one who is to be told of a body's failure gets. */
  RuntimeException translate(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    boolean stopped =
        failure instanceof InterruptedException || failure instanceof DestroyedException;
    return stopped && lifetime.isDestroyed()
        ? lifetime.destroyed(operation.title())
        : new OperationFailedException(operation.title() + " failed: " + failure, failure);
  }

  int count() {
    gate.lock();
    int count = pending.size();
    gate.unlock();
    return count;
  }

  String describe() {
    gate.lock();
    String text =
        (lifetime.isOver() ? "destroyed" : "pending=" + pending.size())
            + pending.describe("waiting", Desk::label)
            + servers.describe("accepting", AcceptOffer::label);
    gate.unlock();
    return text;
  }

  private static String label(Invocation<?, ?> invocation) {
    return invocation.caller == null ? "(sent)" : Labels.of(invocation.caller.thread());
  }
}
