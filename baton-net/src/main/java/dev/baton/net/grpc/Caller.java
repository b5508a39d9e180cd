package dev.baton.net.grpc;

import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import dev.baton.net.link.Host;
import dev.baton.net.link.Posting;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Call;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Reply;
import io.grpc.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The client's end of the link that carries a node's invocations of one peer. Calls and replies are
 * entries like any other, so a call survives a broken connection and still runs once. Callers write
 * to the stream themselves: each has at most one call in the queue, and postings are bounded by
 * their capabilities.
 */
final class Caller extends LinkEnd {
  private final Host host;
  private final String address;
  private final Map<Long, CompletableFuture<Answer>> calls = new HashMap<>();
  private final Map<Long, Posting> postings = new HashMap<>();

  /** Postings from before the first hello, which says how long one may be. */
  private final List<Posting> early = new ArrayList<>();

  private long nextId;
  private long sentAtLastPosting;
  private boolean leaving;

  Caller(Settings settings, Host host, String address) {
    super(settings);
    this.host = host;
    this.address = address;
  }

  /** Whether a new invocation needs a new link. */
  boolean hasEnded() {
    lock.lock();
    try {
      return ending() != null;
    } finally {
      lock.unlock();
    }
  }

  Answer call(String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException {
    CompletableFuture<Answer> reply = new CompletableFuture<>();
    long nanos =
        timeout == null ? Long.MAX_VALUE : Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
    long id;
    lock.lockInterruptibly();
    try {
      while (stream() == null && ending() == null) {
        if (nanos > 0) {
          nanos = progress.awaitNanos(nanos);
        } else if (isTroubled()) {
          return Answer.of(Outcome.TIMED_OUT);
        } else {
          // A first hello is on its way, and a call that could be served at once should be.
          progress.await();
        }
      }
      Status ending = ending();
      if (ending != null) {
        return Answer.of(Outcome.LOST, Wire.describe(ending));
      }
      if (argument.length > peerMaxMessageBytes()) {
        return tooLong(argument);
      }
      id = nextId++;
      calls.put(id, reply);
      Call.Builder call = newCall(id, operation, argument);
      if (timeout != null) {
        call.setTimeoutNanos(Math.max(0, nanos));
      }
      protocol.send(Entry.newBuilder().setCall(call).build());
      pump();
    } finally {
      lock.unlock();
    }
    return await(id, reply);
  }

  private Answer await(long id, CompletableFuture<Answer> reply) throws InterruptedException {
    try {
      return reply.get();
    } catch (InterruptedException interrupt) {
      // Only the other node knows whether the call can still be withdrawn.
      cancel(id);
      Answer answer = reply.join();
      if (answer.outcome() == Outcome.CANCELLED) {
        throw interrupt;
      }
      Thread.currentThread().interrupt();
      return answer;
    } catch (ExecutionException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private void cancel(long id) {
    lock.lock();
    try {
      if (calls.containsKey(id)) {
        protocol.send(Entry.newBuilder().setCancel(id).build());
        pump();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Queues a posting, unless the link has ended. */
  boolean post(Posting posting) {
    lock.lock();
    try {
      if (ending() != null) {
        return false;
      }
      if (wasOpened()) {
        submit(posting);
        pump();
      } else {
        early.add(posting);
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  private void submit(Posting posting) {
    if (posting.argument().length > peerMaxMessageBytes()) {
      served(posting, tooLong(posting.argument()));
      return;
    }
    long id = nextId++;
    postings.put(id, posting);
    Call.Builder call = newCall(id, posting.operation(), posting.argument()).setOneWay(true);
    protocol.send(Entry.newBuilder().setCall(call).build());
    sentAtLastPosting = protocol.sent();
  }

  /** Ends the link as soon as all postings are heard. Calls that still wait then fail. */
  void leave() {
    lock.lock();
    try {
      leaving = true;
      endIfLeft();
    } finally {
      lock.unlock();
    }
  }

  private void endIfLeft() {
    if (leaving && early.isEmpty() && protocol.confirmed() >= sentAtLastPosting) {
      end(GrpcTransport.CLOSED);
    }
  }

  @Override
  void advance() throws Refusal {
    early.forEach(this::submit);
    early.clear();
    for (Entry entry = protocol.peek(); entry != null; entry = protocol.peek()) {
      if (!entry.hasReply()) {
        throw Refusal.invalid("a node sends only replies, not " + entry.getKindCase());
      }
      hear(entry.getReply());
      protocol.hear(false);
    }
    endIfLeft();
  }

  private void hear(Reply reply) throws Refusal {
    if (reply.getOutcome() == Reply.Outcome.OUTCOME_UNSPECIFIED
        || reply.getOutcome() == Reply.Outcome.UNRECOGNIZED) {
      throw Refusal.invalid("a reply has the unknown outcome " + reply.getOutcomeValue());
    }
    Answer answer =
        new Answer(Outcome.valueOf(reply.getOutcome().name()), reply.getData().toByteArray());
    CompletableFuture<Answer> call = calls.remove(reply.getId());
    if (call != null) {
      call.complete(answer);
      return;
    }
    Posting posting = postings.remove(reply.getId());
    if (posting == null) {
      throw Refusal.invalid("a reply came to no call");
    }
    served(posting, answer);
  }

  private static void served(Posting posting, Answer answer) {
    if (answer.outcome() == Outcome.RETURNED) {
      posting.served(answer);
    } else {
      Threads.start("report of a refused send", () -> posting.served(answer));
    }
  }

  @Override
  void stop() {}

  @Override
  void finish(Status status) {
    Answer lost = Answer.of(Outcome.LOST, Wire.describe(status));
    List<Posting> unserved = new ArrayList<>();
    List<Posting> unconfirmed = new ArrayList<>();
    lock.lock();
    try {
      for (Entry entry : protocol.unconfirmed()) {
        Posting posting = entry.hasCall() ? postings.get(entry.getCall().getId()) : null;
        if (posting != null) {
          unconfirmed.add(posting);
        }
      }
      unconfirmed.addAll(early);
      unserved.addAll(postings.values());
      unserved.addAll(early);
      calls.values().forEach(call -> call.complete(lost));
      calls.clear();
    } finally {
      lock.unlock();
    }
    unserved.forEach(posting -> posting.served(lost));
    if (!unconfirmed.isEmpty()) {
      host.report("the link for calls to " + address + " has ended: " + lost.text(), unconfirmed);
    }
  }

  private Answer tooLong(byte[] argument) {
    return Answer.of(
        Outcome.REFUSED, Texts.tooLong("an argument", argument.length, peerMaxMessageBytes()));
  }

  private static Call.Builder newCall(long id, String operation, byte[] argument) {
    return Call.newBuilder().setId(id).setOperation(operation).setArgument(Wire.wrap(argument));
  }
}
