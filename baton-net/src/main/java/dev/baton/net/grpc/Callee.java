package dev.baton.net.grpc;

import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import dev.baton.net.link.Host;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Call;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Reply;
import io.grpc.Status;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The node's end of a link that carries invocations. Each call gets a process, which stands in for
 * the caller: it waits for it, times out for it and is interrupted for it. One-way calls must be
 * queued in order and run the program's code to be decoded, so a dispatcher process takes over from
 * Netty's thread while there are any.
 */
final class Callee extends LinkEnd {
  /** A server may close its node as soon as it has served a call, whose reply should still go. */
  private static final Duration LAST_REPLIES = Duration.ofSeconds(2);

  private final Host host;
  private final String description;

  /** The node's allowance of invocations that are not over, shared by its links. */
  private final Semaphore allowance;

  private final Map<Long, Thread> running = new HashMap<>();
  private @Nullable Thread dispatcher;

  Callee(Settings settings, Host host, Semaphore allowance, String description) {
    super(settings);
    this.host = host;
    this.allowance = allowance;
    this.description = description;
  }

  @Override
  void advance() throws Refusal {
    if (dispatcher == null && nextOneWay() != null) {
      dispatcher = Threads.start(description, this::dispatch);
    }
  }

  /** Hears entries up to the next one-way call, and gives that without hearing it. */
  private @Nullable Call nextOneWay() throws Refusal {
    while (ending() == null && hasRoomForReply()) {
      Entry entry = protocol.peek();
      if (entry == null) {
        break;
      } else if (entry.hasCall() && entry.getCall().getOneWay()) {
        return entry.getCall();
      } else if (entry.hasCall()) {
        start(entry.getCall());
      } else if (entry.hasCancel()) {
        Thread standIn = running.get(entry.getCancel());
        if (standIn != null) {
          standIn.interrupt();
        }
      } else {
        throw Refusal.invalid("a link for calls takes no " + entry.getKindCase());
      }
      protocol.hear(false);
    }
    return null;
  }

  /** A client that does not take its replies is not heard either, so they cannot pile up. */
  private boolean hasRoomForReply() {
    if (protocol.backlog() >= settings.maxCalls()) {
      pump();
    }
    return protocol.backlog() < settings.maxCalls();
  }

  private void dispatch() {
    lock.lock();
    try {
      for (Call call = nextOneWay(); call != null; call = nextOneWay()) {
        if (admit(call)) {
          post(call);
        }
        protocol.hear(true);
      }
      pump();
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
    } finally {
      dispatcher = null;
      lock.unlock();
    }
  }

  private void post(Call call) {
    long id = call.getId();
    lock.unlock();
    try {
      host.post(call.getOperation(), call.getArgument().toByteArray(), answer -> done(id, answer));
    } finally {
      lock.lock();
    }
  }

  private void start(Call call) throws Refusal {
    if (running.containsKey(call.getId())) {
      throw Refusal.invalid("two calls have the id " + call.getId());
    }
    if (admit(call)) {
      running.put(call.getId(), Threads.start("remote caller", () -> serve(call)));
    }
  }

  private boolean admit(Call call) {
    int length = call.getArgument().size();
    String refusal;
    if (length > settings.maxMessageBytes()) {
      refusal = Texts.tooLong("an argument", length, settings.maxMessageBytes());
    } else if (allowance.tryAcquire()) {
      return true;
    } else {
      refusal = "the node is at its limit of " + settings.maxCalls() + " invocations (maxCalls)";
    }
    reply(call.getId(), Answer.of(Outcome.REFUSED, refusal));
    return false;
  }

  private void serve(Call call) {
    long nanos = call.getTimeoutNanos() < 0 ? Long.MAX_VALUE : call.getTimeoutNanos();
    Duration timeout = call.hasTimeoutNanos() ? Duration.ofNanos(nanos) : null;
    Answer answer;
    try {
      answer = host.call(call.getOperation(), call.getArgument().toByteArray(), timeout);
    } catch (InterruptedException withdrawn) {
      answer = Answer.of(Outcome.CANCELLED);
    }
    done(call.getId(), answer);
  }

  private void done(long id, Answer answer) {
    allowance.release();
    lock.lock();
    try {
      running.remove(id, Thread.currentThread());
      reply(id, answer);
      // The dispatcher writes the replies of a batch together.
      if (dispatcher != Thread.currentThread()) {
        pump();
      }
    } finally {
      lock.unlock();
    }
  }

  private void reply(long id, Answer answer) {
    int length = answer.data().length;
    Answer fitting =
        answer.outcome() == Outcome.RETURNED && length > peerMaxMessageBytes()
            ? Answer.of(Outcome.THREW, Texts.tooLong("a result", length, peerMaxMessageBytes()))
            : answer;
    Reply.Builder reply =
        Reply.newBuilder()
            .setId(id)
            .setOutcome(Reply.Outcome.valueOf(fitting.outcome().name()))
            .setData(Wire.wrap(fitting.data()));
    protocol.send(Entry.newBuilder().setReply(reply).build());
  }

  @Override
  void stop() {
    Thread last;
    List<Thread> standIns;
    lock.lock();
    try {
      standIns = List.copyOf(running.values());
      last = dispatcher;
    } finally {
      lock.unlock();
    }
    standIns.forEach(Thread::interrupt);
    if (last != null) {
      Threads.stop(last);
    }
    Threads.join(standIns, LAST_REPLIES.toNanos());
  }

  @Override
  void sayLastWords(Stream last) {
    for (var frame = protocol.poll(); frame != null; frame = protocol.poll()) {
      last.write(Wire.frame(frame));
    }
    super.sayLastWords(last);
  }

  @Override
  void finish(Status status) {
    if (Acceptor.isNews(status)) {
      host.report(description + " has ended: " + Wire.describe(status), List.of());
    }
  }
}
