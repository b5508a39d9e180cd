package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.channel.Clause;
import dev.baton.kernel.Offer;
import dev.baton.kernel.Selection;
import dev.baton.kernel.Timeouts;
import dev.baton.resource.OperationResult.Status;
import java.time.Duration;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The serving side of an {@link Operation}, perhaps narrowed by a such-that test and an order: SR's
 * {@code in op(x) st B by E -> S ni}. Any number of processes may accept at once.
 *
 * <p><b>Specification.</b> An accept takes the least pending invocation that passes its test, and
 * among equals the oldest. If there is none it waits, and a new invocation goes to the oldest
 * waiting accept that it passes. Each invocation is served at most once. An accept that times out
 * or is interrupted while it waits has taken nothing.
 *
 * <p>The body runs in the accepting process. What it throws goes to the caller, and the accept
 * returns as usual. If no caller is waiting, after a send or an early reply, the accept throws it
 * instead. An {@link InterruptedException} from the body fails the call and ends the accept too.
 *
 * <p>A test or an order may run on an invoker's thread, and may not use any construct. What it
 * throws goes to the accepting process, and the invocations stay pending. It costs one use for each
 * pending invocation.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public abstract sealed class Acceptor<A extends @Nullable Object, R extends @Nullable Object>
    permits Operation, Acceptor.Narrowed {
  static final class Narrowed<A extends @Nullable Object, R extends @Nullable Object>
      extends Acceptor<A, R> {
    private final Desk<A, R> desk;

    Narrowed(
        Desk<A, R> desk,
        @Nullable Predicate<? super A> test,
        @Nullable Comparator<? super A> order) {
      super(test, order);
      this.desk = desk;
    }

    @Override
    Desk<A, R> desk() {
      return desk;
    }
  }

  private final @Nullable Predicate<? super A> test;
  private final @Nullable Comparator<? super A> order;

  Acceptor(@Nullable Predicate<? super A> test, @Nullable Comparator<? super A> order) {
    this.test = test;
    this.order = order;
  }

  /** The desk at which to accept. Throws if a procedure serves the operation. */
  abstract Desk<A, R> desk();

  /**
   * Narrows what is accepted. Other invocations stay pending.
   *
   * @param condition tests an argument; reads nothing that changes while the accept waits
   * @return an acceptor of the invocations that pass this test and any earlier one
   */
  public final Acceptor<A, R> suchThat(Predicate<? super A> condition) {
    requireNonNull(condition, "condition");
    Predicate<? super A> earlier = test;
    return new Narrowed<>(
        desk(), earlier == null ? condition : (A a) -> earlier.test(a) && condition.test(a), order);
  }

  /**
   * Orders what is accepted. A stream of lesser arguments can keep a greater one pending for ever.
   *
   * @param comparator compares two arguments; takes the place of any earlier order
   * @return an acceptor that takes the least invocation first
   */
  public final Acceptor<A, R> by(Comparator<? super A> comparator) {
    return new Narrowed<>(desk(), test, requireNonNull(comparator, "comparator"));
  }

  /**
   * Waits for an invocation, and serves it.
   *
   * @param body computes the reply
   * @return the argument of the invocation
   * @throws DestroyedException if the operation's resource is destroyed first
   * @throws OperationFailedException if the body fails and no caller is waiting
   * @throws InterruptedException if the process is interrupted, on entry or while it waits
   */
  public final A accept(Body<? super A, ? extends R> body) throws InterruptedException {
    return accept(replying(body));
  }

  /**
   * As {@link #accept(Body)}, with an early reply: the caller goes on while the body does the rest.
   *
   * @param body replies, and may then do more
   * @return the argument of the invocation
   * @throws InterruptedException if the process is interrupted, on entry or while it waits
   */
  public final A accept(ReplyingBody<? super A, R> body) throws InterruptedException {
    AcceptOffer<A, R> offer = new AcceptOffer<>(desk(), test, order, requireNonNull(body, "body"));
    Selection.choose(new Offer<?>[] {offer}, Timeouts.FOREVER);
    return offer.finish();
  }

  /**
   * Serves an invocation if one is pending.
   *
   * @param body computes the reply
   * @return the argument of the invocation, {@code NOT_READY} or {@code DESTROYED}
   * @throws InterruptedException if the body does
   */
  public final OperationResult<A> tryAccept(Body<? super A, ? extends R> body)
      throws InterruptedException {
    AcceptOffer<A, R> offer = new AcceptOffer<>(desk(), test, order, replying(body));
    return finish(offer, Selection.chooseNow(new Offer<?>[] {offer}), Status.NOT_READY);
  }

  /**
   * Waits a limited time for an invocation, and serves it.
   *
   * @param body computes the reply
   * @param timeout how long to wait; zero or less does not wait
   * @return the argument of the invocation, {@code TIMED_OUT} or {@code DESTROYED}
   * @throws InterruptedException if the process is interrupted, on entry or while it waits
   */
  public final OperationResult<A> tryAccept(Body<? super A, ? extends R> body, Duration timeout)
      throws InterruptedException {
    AcceptOffer<A, R> offer = new AcceptOffer<>(desk(), test, order, replying(body));
    int chosen = Selection.choose(new Offer<?>[] {offer}, Timeouts.nanos(timeout));
    return finish(offer, chosen, Status.TIMED_OUT);
  }

  private OperationResult<A> finish(AcceptOffer<A, R> offer, int chosen, Status ifNone)
      throws InterruptedException {
    if (chosen == Selection.NONE) {
      return OperationResult.unserved(ifNone);
    }
    return offer.wasRefused()
        ? OperationResult.unserved(Status.DESTROYED)
        : OperationResult.served(offer.finish());
  }

  /**
   * Takes an invocation as a message. If it is a call, the reply is null.
   *
   * @return its argument
   * @throws DestroyedException if the operation's resource is destroyed first
   * @throws InterruptedException if the process is interrupted, on entry or while it waits
   */
  public final A receive() throws InterruptedException {
    return accept(replyingNull());
  }

  /**
   * {@link #accept(Body)} as a clause of a select. A destroyed operation makes the select throw.
   *
   * @param body computes the reply
   * @return a clause that yields the argument of the invocation
   */
  public final Clause<A> onAccept(Body<? super A, ? extends R> body) {
    return onAccept(replying(body));
  }

  /**
   * {@link #accept(ReplyingBody)} as a clause of a select.
   *
   * @param body replies, and may then do more
   * @return a clause that yields the argument of the invocation
   */
  public final Clause<A> onAccept(ReplyingBody<? super A, R> body) {
    requireNonNull(body, "body");
    Desk<A, R> desk = desk();
    return Clause.of(() -> new AcceptOffer<>(desk, test, order, body));
  }

  /**
   * {@link #receive} as a clause of a select.
   *
   * @return a clause that yields the argument of the invocation
   */
  public final Clause<A> onReceive() {
    return onAccept(replyingNull());
  }

  private ReplyingBody<A, R> replying(Body<? super A, ? extends R> body) {
    requireNonNull(body, "body");
    return (argument, reply) -> reply.accept(body.serve(argument));
  }

  @SuppressWarnings("NullAway")
  private ReplyingBody<A, R> replyingNull() {
    return (argument, reply) -> reply.accept(null);
  }
}
