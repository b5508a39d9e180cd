package dev.baton.proof.guest;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.Clause;
import dev.baton.channel.ReceiveResult;
import dev.baton.channel.Select;
import dev.baton.channel.SendResult;
import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * A channel a, and for selects a second one, b. A clause is written as in CSP: a! or b?. The verb
 * "rotate" is a fair select, for one process at a time.
 */
final class ChannelSubject implements Subject {
  private final Channel<String> a;
  private final Channel<String> b;
  private final Select fair = Select.fair();

  ChannelSubject(String capacity, boolean two) {
    a = create(capacity);
    b = two ? create(capacity) : null;
  }

  private static Channel<String> create(String capacity) {
    return switch (capacity) {
      case "unbounded" -> Channel.unbounded();
      case "0" -> Channel.synchronous();
      default -> Channel.bounded(Integer.parseInt(capacity));
    };
  }

  @Override
  public String perform(Op op) throws InterruptedException {
    Channel<String> channel = named(op.argument());
    switch (op.verb()) {
      case "send" -> {
        return send(channel, op);
      }
      case "receive" -> {
        return receive(channel, op);
      }
      case "select", "rotate" -> {
        return select(op);
      }
      case "isClosed" -> {
        return Op.answer(channel.isClosed());
      }
      case "close" -> channel.close();
      case "fail" -> channel.fail(new ArithmeticException());
      case "pass" -> {
        for (int i = 0; i < op.number(); i++) {
          a.send(op.id());
          a.receive();
        }
      }
      default -> throw op.unknown();
    }
    return Op.OK;
  }

  private Channel<String> named(String name) {
    return name.startsWith("b") ? b : a;
  }

  private static String send(Channel<String> channel, Op op) throws InterruptedException {
    if (op.isTry()) {
      return word(channel.trySend(op.id()));
    }
    if (op.isTimed()) {
      return word(channel.trySend(op.id(), Op.timeout()));
    }
    try {
      channel.send(op.id());
      return Op.OK;
    } catch (ChannelClosedException e) {
      return Op.CLOSED;
    }
  }

  private static String receive(Channel<String> channel, Op op) throws InterruptedException {
    if (op.isTry()) {
      return word(channel.tryReceive());
    }
    return word(op.isTimed() ? channel.tryReceive(Op.timeout()) : channel.receiveOrClosed());
  }

  private String select(Op op) throws InterruptedException {
    List<Clause<String>> clauses = new ArrayList<>();
    for (String clause : op.argument().split(" ")) {
      Channel<String> channel = named(clause);
      clauses.add(
          clause.endsWith("!")
              ? channel.onSendOrClosed(op.id()).map(sent -> clause + word(sent))
              : channel.onReceiveOrClosed().map(received -> clause + word(received)));
    }
    if (op.isTry() || op.isTimed()) {
      clauses.add((op.isTry() ? Select.otherwise() : Select.timeout(Op.timeout())).map(_ -> Op.NO));
    }
    return op.verb().equals("rotate") ? fair.choose(clauses) : Select.first(clauses);
  }

  private static String word(SendResult result) {
    return result == SendResult.CLOSED ? Op.CLOSED : Op.answer(result.isSent());
  }

  private static String word(ReceiveResult<String> result) {
    if (result.isReceived()) {
      return result.message();
    }
    if (result.failure() != null) {
      return Op.FAILED;
    }
    return result.isClosed() ? Op.CLOSED : Op.NO;
  }
}
