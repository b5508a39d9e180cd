package dev.baton.net.memory;

import dev.baton.channel.Channel;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One call, and the process that makes it on the other node. */
final class StandIn {
  /** The first answer counts: the operation's, or that the caller's node has closed. */
  private final Channel<Answer> answers = Channel.bounded("reply", 1);

  private final Thread process;
  private final Network.Tie tie;

  StandIn(
      MemoryTransport caller,
      MemoryTransport callee,
      String operation,
      byte[] argument,
      @Nullable Duration timeout) {
    process =
        Thread.ofVirtual()
            .name("remote caller")
            .inheritInheritableThreadLocals(false)
            .unstarted(() -> serve(callee, operation, argument, timeout));
    tie = new Network.Tie(caller, callee, process, this::cut);
  }

  Answer call() throws InterruptedException {
    synchronized (Network.INSTANCE) {
      if (!Network.INSTANCE.tie(tie)) {
        return Answer.of(Outcome.LOST, MemoryTransport.CLOSED);
      }
      process.start();
    }
    try {
      return answers.receive();
    } catch (InterruptedException interrupt) {
      process.interrupt();
      Answer answer = receiveUninterruptibly();
      if (answer.outcome() == Outcome.CANCELLED) {
        throw interrupt;
      }
      Thread.currentThread().interrupt();
      return answer;
    }
  }

  private Answer receiveUninterruptibly() {
    while (true) {
      try {
        return answers.receive();
      } catch (InterruptedException again) {
        // The caller keeps or throws the first.
      }
    }
  }

  private void serve(
      MemoryTransport callee, String operation, byte[] argument, @Nullable Duration timeout) {
    Answer answer;
    try {
      answer = callee.host.call(operation, argument, timeout);
    } catch (InterruptedException withdrawn) {
      answer = Answer.of(Outcome.CANCELLED);
    }
    synchronized (Network.INSTANCE) {
      Network.INSTANCE.untie(tie);
      answers.trySend(answer);
    }
  }

  private void cut(MemoryTransport closing) {
    if (closing == tie.from()) {
      answers.trySend(Answer.of(Outcome.LOST, MemoryTransport.CLOSED));
    }
    process.interrupt();
  }
}
