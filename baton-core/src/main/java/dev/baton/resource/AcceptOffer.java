package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Action;
import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Offer;
import dev.baton.kernel.Self;
import dev.baton.kernel.Waiter;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One accept, alone or as a clause of a select. It yields the argument of what it served. */
final class AcceptOffer<A extends @Nullable Object, R extends @Nullable Object>
    implements Offer<A> {
  private final Desk<A, R> desk;
  private final @Nullable Predicate<? super A> test;
  private final @Nullable Comparator<? super A> order;
  private final ReplyingBody<? super A, R> body;
  private final Chain.Link<AcceptOffer<A, R>> place = new Chain.Link<>(this);
  private @Nullable Waiter waiter;

  // How the offer happened. If neither is set, the operation was destroyed.
  private @Nullable Invocation<A, R> taken;
  private @Nullable Throwable testFailure;

  AcceptOffer(
      Desk<A, R> desk,
      @Nullable Predicate<? super A> test,
      @Nullable Comparator<? super A> order,
      ReplyingBody<? super A, R> body) {
    this.desk = desk;
    this.test = test;
    this.order = order;
    this.body = body;
  }

  @Override
  public Gate gate() {
    return desk.gate;
  }

  @Override
  public boolean tryNow() {
    for (Invocation<A, R> best = best(); best != null; best = best()) {
      best.place.unlink();
      if (best.claim()) {
        taken = best;
        return true;
      }
    }
    return desk.lifetime.isOver();
  }

  /** The least pending invocation that passes the test, and among equals the oldest. */
  private @Nullable Invocation<A, R> best() {
    if (test == null && order == null) {
      return desk.pending.peek();
    }
    Self self = Self.current();
    int outer = self.beginAction(Action.CHOICE);
    try {
      Invocation<A, R> best = null;
      for (var each = desk.pending.first(); each != null; each = each.next()) {
        A argument = each.element().argument;
        if (test == null || test.test(argument)) {
          if (order == null) {
            return each.element();
          }
          if (best == null || order.compare(argument, best.argument) < 0) {
            best = each.element();
          }
        }
      }
      return best;
    } finally {
      self.endAction(outer);
    }
  }

  @Override
  public void enqueue(Waiter shared) {
    waiter = shared;
    desk.servers.insert(place, null);
  }

  /**
   * With the gate held: shows a new invocation to this waiting offer, and says whether it took it.
   * A test that throws ends the offer, and leaves the invocation to others.
   *
   * @param decided gets the waiter if this decides it
   */
  boolean consider(Invocation<A, R> invocation, Chain<Waiter> decided) {
    try {
      if (!passes(invocation.argument)) {
        return false;
      }
      taken = invocation;
    } catch (Throwable failure) {
      testFailure = failure;
    }
    boolean takes = taken != null;
    place.unlink();
    if (!requireNonNull(waiter).decide(this)) {
      taken = null;
      return false;
    }
    decided.add(waiter);
    return takes;
  }

  private boolean passes(A argument) {
    if (test == null) {
      return true;
    }
    Self self = Self.current();
    int outer = self.beginAction(Action.CHOICE);
    try {
      return test.test(argument);
    } finally {
      self.endAction(outer);
    }
  }

  /** With the gate held: tells the offer of the destruction. Returns the waiter to wake, if any. */
  @Nullable Waiter refuse() {
    return requireNonNull(waiter).decide(this) ? waiter : null;
  }

  @Override
  public void withdraw() {
    desk.gate.lock();
    place.unlink();
    desk.gate.unlock();
  }

  /** After the offer has happened: whether that was because the operation was destroyed. */
  boolean wasRefused() {
    return taken == null && testFailure == null;
  }

  @Override
  public A finish() throws InterruptedException {
    if (testFailure instanceof Error error) {
      throw error;
    }
    if (testFailure != null) {
      throw testFailure instanceof RuntimeException same ? same : desk.translate(testFailure);
    }
    if (taken == null) {
      throw desk.lifetime.destroyed(desk.operation.title());
    }
    serve(taken);
    return taken.argument;
  }

  private void serve(Invocation<A, R> invocation) throws InterruptedException {
    try {
      body.serve(invocation.argument, invocation::reply);
      if (!invocation.isAnswered()) {
        throw new IllegalStateException("the body ended without a reply: call reply.accept in it");
      }
    } catch (InterruptedException stop) {
      invocation.fail(stop);
      throw stop;
    } catch (Throwable failure) {
      if (!invocation.fail(failure)) {
        throw desk.translate(failure);
      }
    } finally {
      invocation.done();
    }
  }

  @Override
  public Object construct() {
    return desk.operation;
  }

  String label() {
    return Labels.of(requireNonNull(waiter).thread());
  }
}
