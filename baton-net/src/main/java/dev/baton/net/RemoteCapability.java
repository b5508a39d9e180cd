package dev.baton.net;

import static java.util.Objects.requireNonNull;

import dev.baton.net.json.Handles.Reference;
import dev.baton.net.json.Json;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import dev.baton.net.link.Posting;
import dev.baton.net.link.Texts;
import dev.baton.resource.Capability;
import dev.baton.resource.DestroyedException;
import dev.baton.resource.OperationFailedException;
import dev.baton.resource.OperationResult;
import dev.baton.resource.OperationResult.Status;
import dev.baton.sync.Semaphore;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A capability for an operation of another node. Timeouts and interrupts are decided there, so a
 * call that gives up has had no effect, as with a local one.
 */
final class RemoteCapability<A extends @Nullable Object, R extends @Nullable Object>
    implements Capability<A, R> {
  private final Switchboard node;
  private final Reference target;
  private final Json arguments;
  private final Json results;

  /** A permit for each send that may yet be made before an earlier one is served. */
  private final Semaphore room;

  /** What the next send is told: that the operation is gone, or once that a link was lost. */
  private volatile @Nullable Answer setback;

  RemoteCapability(Switchboard node, Reference target, Json arguments, Json results) {
    this.node = node;
    this.target = target;
    this.arguments = arguments;
    this.results = results;
    this.room = new Semaphore("unserved sends", node.settings().bufferMessages());
  }

  Reference reference() {
    return target;
  }

  @Override
  public R call(A argument) throws InterruptedException {
    checkInterrupt();
    return result(invoke(argument, null));
  }

  @Override
  public OperationResult<R> tryCall(A argument) throws InterruptedException {
    boolean interrupted = Thread.interrupted();
    try {
      return attempt(invoke(argument, Duration.ZERO), Status.NOT_READY);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public OperationResult<R> tryCall(A argument, Duration timeout) throws InterruptedException {
    requireNonNull(timeout, "timeout");
    checkInterrupt();
    return attempt(invoke(argument, timeout), Status.TIMED_OUT);
  }

  @Override
  public void send(A argument) throws InterruptedException {
    byte[] bytes = encode(argument);
    room.acquire();
    Answer earlier = setback;
    if (earlier != null) {
      room.release();
      if (earlier.outcome() == Outcome.LOST) {
        setback = null;
      }
      throw failure(earlier);
    }
    node.transport().post(target.node(), new Send(bytes));
  }

  private Answer invoke(A argument, @Nullable Duration timeout) throws InterruptedException {
    Answer answer = node.transport().call(target.node(), target.name(), encode(argument), timeout);
    if (answer.outcome() == Outcome.GONE) {
      setback = answer;
    }
    return answer;
  }

  private byte[] encode(A argument) {
    byte[] bytes = Codec.writeJson(arguments, argument, node);
    int limit = node.settings().maxMessageBytes();
    if (bytes.length > limit) {
      throw new IllegalArgumentException(Texts.tooLong("an argument", bytes.length, limit));
    }
    return bytes;
  }

  private OperationResult<R> attempt(Answer answer, Status ifUnserved) {
    return switch (answer.outcome()) {
      case TIMED_OUT -> OperationResult.unserved(ifUnserved);
      case GONE -> OperationResult.unserved(Status.DESTROYED);
      default -> OperationResult.served(result(answer));
    };
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The form was made from R.
  private R result(Answer answer) {
    if (answer.outcome() != Outcome.RETURNED) {
      throw failure(answer);
    }
    try {
      return (R) Codec.readJson(results, answer.data(), node);
    } catch (IllegalArgumentException undecodable) {
      throw new LinkException(
          "a result from " + target.node() + " cannot be decoded: " + Texts.reason(undecodable));
    }
  }

  private RuntimeException failure(Answer answer) {
    String text = answer.text();
    String shown = Texts.printable(text);
    String peer = target.node();
    return switch (answer.outcome()) {
      case THREW ->
          new OperationFailedException(
              "an operation at " + peer + " failed: " + text, new PeerException(text));
      case GONE -> new DestroyedException("at " + peer + ", " + shown, null);
      case REFUSED -> new LinkException(peer + " refused an invocation: " + shown);
      case LOST -> new LinkException("the link for calls to " + peer + " has ended: " + shown);
      default -> new LinkException(peer + " withdrew a call: the node was closed, or gave it up");
    };
  }

  private static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RemoteCapability<?, ?> that && target.equals(that.target);
  }

  @Override
  public int hashCode() {
    return target.hashCode();
  }

  /** Leaves the name out, since whoever knows it may invoke the operation. */
  @Override
  public String toString() {
    return "Capability at " + target.node();
  }

  private final class Send implements Posting {
    private final byte[] argument;

    Send(byte[] argument) {
      this.argument = argument;
    }

    @Override
    public String operation() {
      return target.name();
    }

    @Override
    public byte[] argument() {
      return argument;
    }

    @Override
    public @Nullable Object decodeArgument() {
      try {
        return Codec.readJson(arguments, argument, node);
      } catch (IllegalArgumentException undecodable) {
        return argument;
      }
    }

    @Override
    public void served(Answer answer) {
      Outcome outcome = answer.outcome();
      if (outcome == Outcome.GONE || outcome == Outcome.LOST) {
        setback = answer;
      }
      room.release();
      if (outcome != Outcome.RETURNED && outcome != Outcome.GONE && outcome != Outcome.LOST) {
        node.report(String.valueOf(failure(answer).getMessage()), List.of(this));
      }
    }
  }
}
