package dev.baton.matrix;

import static dev.baton.matrix.Subject.Answer.CLOSED;
import static dev.baton.matrix.Subject.Answer.DONE;
import static dev.baton.matrix.Subject.Answer.NOT_NOW;
import static dev.baton.matrix.Subject.Answer.TIMED_OUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.Clause;
import dev.baton.channel.ReceiveResult;
import dev.baton.channel.Select;
import dev.baton.channel.SendResult;
import dev.baton.matrix.Subject.Answer;
import dev.baton.process.Task;
import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.OperationResult;
import dev.baton.resource.Resource;
import dev.baton.sync.Single;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** The waiting operations of channels, selects and resources. */
final class MessageSubjects {
  private MessageSubjects() {}

  static void addTo(Map<String, Subjects.Setup> all) {
    all.put("unbounded receive", s -> receive(s, Channel.unbounded()));
    all.put("bounded receive", s -> receive(s, Channel.bounded(1)));
    all.put("synchronous receive", s -> receive(s, Channel.synchronous()));
    all.put("bounded send", MessageSubjects::boundedSend);
    all.put("synchronous send", MessageSubjects::synchronousSend);
    all.put("Select receive", MessageSubjects::selectReceive);
    all.put("Select send", MessageSubjects::selectSend);
    all.put("Select accept", MessageSubjects::selectAccept);
    all.put("Operation.call", MessageSubjects::operationCall);
    all.put("Operation.accept", MessageSubjects::accept);
    all.put("Resource.join", MessageSubjects::resourceJoin);
  }

  private static void closable(Subject s, Channel<String> channel) {
    s.construct = channel;
    s.close = channel::close;
    s.closedException = ChannelClosedException.class;
  }

  private static void receive(Subject s, Channel<String> channel) {
    closable(s, channel);
    s.untimed = channel::receive;
    s.timed = timeout -> answer(channel.tryReceive(timeout));
    s.never = () -> answer(channel.tryReceive());
    s.open = () -> s.partner(() -> channel.send("message"));
    s.effects = () -> s.dismissPartners() - drain(channel);
  }

  private static void send(Subject s, Channel<String> channel) {
    closable(s, channel);
    s.untimed = () -> channel.send("message");
    s.timed = timeout -> answer(channel.trySend("message", timeout));
    s.never = () -> answer(channel.trySend("message"));
  }

  private static void boundedSend(Subject s) throws InterruptedException {
    Channel<String> channel = Channel.bounded(1);
    channel.send("filler");
    send(s, channel);
    s.open = () -> s.partner(channel::receive);
    s.effects = () -> s.dismissPartners() + drain(channel) - 1;
  }

  private static Channel<String> synchronousSend(Subject s) {
    Channel<String> channel = Channel.synchronous();
    send(s, channel);
    s.open = () -> s.partner(channel::receive);
    s.effects = s::dismissPartners;
    return channel;
  }

  private static int drain(Channel<String> channel) {
    int count = 0;
    while (channel.tryReceive().isReceived()) {
      count++;
    }
    return count;
  }

  /** Makes the subject's three forms selects that also name a channel that never fires. */
  private static void selecting(Subject s, Clause<?> throwing, Supplier<Clause<Answer>> telling) {
    Clause<Answer> idle = Channel.unbounded().onReceive().map(message -> null);
    s.untimed = () -> Select.<Object>first(idle, throwing);
    s.timed = t -> Select.first(idle, telling.get(), Select.timeout(t).map(x -> TIMED_OUT));
    s.never = () -> Select.first(idle, telling.get(), Select.otherwise().map(x -> NOT_NOW));
  }

  private static void selectReceive(Subject s) {
    Channel<String> channel = Channel.bounded(1);
    receive(s, channel);
    selecting(
        s, channel.onReceive(), () -> channel.onReceiveOrClosed().map(MessageSubjects::answer));
  }

  private static void selectSend(Subject s) {
    Channel<String> channel = synchronousSend(s);
    selecting(
        s, channel.onSend("m"), () -> channel.onSendOrClosed("m").map(MessageSubjects::answer));
  }

  private static final class Service extends Resource {
    final Operation<String, Integer> operation = operation("operation");

    Service(Task<?> process) {
      process("process", process);
    }
  }

  private static Operation<String, Integer> operation(Subject s) {
    Service service = Resource.create(new Service(() -> {}));
    s.construct = service.operation;
    s.close = service::destroy;
    s.closedException = DestroyedException.class;
    return service.operation;
  }

  private static void operationCall(Subject s) {
    Operation<String, Integer> operation = operation(s);
    s.untimed = () -> assertThat(operation.call("argument")).isOne();
    s.timed = timeout -> answer(operation.tryCall("argument", timeout));
    s.never = () -> answer(operation.tryCall("argument"));
    s.open = () -> s.partner(() -> operation.accept(argument -> s.count()));
  }

  private static Operation<String, Integer> accept(Subject s) {
    Operation<String, Integer> operation = operation(s);
    s.untimed = () -> operation.accept(argument -> s.count());
    s.timed = timeout -> answer(operation.tryAccept(argument -> s.count(), timeout));
    s.never = () -> answer(operation.tryAccept(argument -> s.count()));
    s.open = () -> s.partner(() -> operation.call("argument"));
    return operation;
  }

  private static void selectAccept(Subject s) {
    Operation<String, Integer> operation = accept(s);
    Clause<Answer> clause = operation.onAccept(argument -> s.count()).map(argument -> DONE);
    selecting(s, clause, () -> clause);
    Subject.Timed timed = s.timed;
    Callable<Answer> never = s.never;
    s.timed = timeout -> closedIfDestroyed(() -> timed.call(timeout));
    s.never = () -> closedIfDestroyed(never);
  }

  private static Answer closedIfDestroyed(Callable<Answer> select) throws Exception {
    try {
      return select.call();
    } catch (DestroyedException destroyed) {
      return CLOSED;
    }
  }

  private static void resourceJoin(Subject s) {
    Single<String> go = new Single<>();
    Service service = Resource.create(new Service(go::get));
    s.construct = service;
    Subjects.countReturns(s, service::join, service::tryJoin, service::tryJoin);
    s.open =
        () -> {
          go.set("go");
          service.join();
        };
  }

  private static Answer answer(SendResult result) {
    return switch (result) {
      case SENT -> DONE;
      case FULL -> NOT_NOW;
      case TIMED_OUT -> TIMED_OUT;
      case CLOSED -> CLOSED;
    };
  }

  private static Answer answer(ReceiveResult<?> result) {
    return switch (result.status()) {
      case RECEIVED -> DONE;
      case EMPTY -> NOT_NOW;
      case TIMED_OUT -> TIMED_OUT;
      case CLOSED -> CLOSED;
    };
  }

  private static Answer answer(OperationResult<?> result) {
    return switch (result.status()) {
      case SERVED -> DONE;
      case NOT_READY -> NOT_NOW;
      case TIMED_OUT -> TIMED_OUT;
      case DESTROYED -> CLOSED;
    };
  }
}
