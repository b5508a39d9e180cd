package dev.baton.net;

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.Select;
import dev.baton.channel.SendPort;
import dev.baton.channel.SendResult;
import dev.baton.net.wire.Hello;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PortsTest extends NodeFixture {
  private Node receiver;
  private Node sender;

  @BeforeEach
  void startNodes() throws IOException {
    receiver = node();
    sender = node();
  }

  private <T> RemotePort<T> connect(String name, Codec<T> codec) throws InterruptedException {
    return sender.connect(receiver.address(), name, codec);
  }

  @Test
  void closeFollowsTheMessages() throws Exception {
    ReceivePort<String> in = receiver.publish("words", Codec.text());
    try (SendPort<String> out = connect("words", Codec.text())) {
      out.send("één");
      out.send("");
      out.send("😀\uFFFD");
    }
    List<String> words = new ArrayList<>();
    in.forEach(words::add);
    assertThat(words).containsExactly("één", "", "😀\uFFFD");
  }

  @Test
  void failFollowsTheMessagesWithItsCause() throws Exception {
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 3);
    out.fail(new IOException("disk full"));
    expectRange(in, 0, 3);
    assertThatThrownBy(in::receive)
        .isInstanceOf(ChannelClosedException.class)
        .cause()
        .isInstanceOf(PeerException.class)
        .hasMessage("java.io.IOException: disk full");
    assertThat(out.trySend(3)).isEqualTo(SendResult.CLOSED);
  }

  @Test
  void sendCopies() throws Exception {
    ReceivePort<byte[]> in = receiver.publish("in", Codec.bytes());
    RemotePort<byte[]> out = connect("in", Codec.bytes());
    byte[] reused = new byte[1];
    for (int i = 0; i < 100; i++) {
      reused[0] = (byte) i;
      out.send(reused);
    }
    for (int i = 0; i < 100; i++) {
      assertThat(in.receive()).containsExactly(i);
    }
  }

  @Test
  void protocolBuffersCross() throws Exception {
    Codec<Hello> codec = Codec.protobuf(Hello.parser());
    ReceivePort<Hello> in = receiver.publish("in", codec);
    Hello message = Hello.newBuilder().setPort("any message will do").setWindow(7).build();
    connect("in", codec).send(message);
    assertThat(in.receive()).isEqualTo(message);
  }

  @Test
  void selectWorksAtBothEnds() throws Exception {
    ReceivePort<Integer> idle = receiver.publish("idle", NUMBERS);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    Channel<Integer> nobody = Channel.synchronous();
    RemotePort<Integer> out = connect("in", NUMBERS);
    String chosen =
        Select.first(nobody.onSend(1).map(sent -> "local"), out.onSend(2).map(sent -> "remote"));
    assertThat(chosen).isEqualTo("remote");
    assertThat(Select.<Integer>first(idle.onReceive(), in.onReceive())).isEqualTo(2);
  }

  @Test
  void manyNodesFeedOnePortEachInOrder() throws Exception {
    Channel<Integer> in = Channel.bounded(8);
    receiver.publish("in", NUMBERS, in);
    List<Node> senders = List.of(sender, node(), node());
    int[] next = {0, 1_000, 2_000};
    par(
        () ->
            parfor(
                0,
                3,
                i -> {
                  var out = senders.get(i).connect(receiver.address(), "in", NUMBERS);
                  sendRange(out, 1_000 * i, 1_000 * (i + 1));
                  out.disconnect();
                  out.flush();
                }),
        () -> {
          for (int i = 0; i < 3_000; i++) {
            int number = in.receive();
            assertThat(number).isEqualTo(next[number / 1_000]++);
          }
        });
    assertThat(in.isClosed()).isFalse();
  }

  @Test
  void flushWaitsUntilAllIsInThePort() throws Exception {
    Channel<Integer> in = Channel.bounded(2);
    receiver.publish("in", NUMBERS, in);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 3);
    assertThat(out.tryFlush(Duration.ofMillis(50))).isFalse();
    Background flush = background(out::flush);
    flush.awaitParked();
    in.receive();
    assertThat(flush.thrown()).isNull();
    assertThat(in.tryReceive().message()).isEqualTo(1);
    assertThat(in.tryReceive().message()).isEqualTo(2);
    assertThat(out.tryFlush(Duration.ofSeconds(Long.MAX_VALUE))).isTrue();
  }

  @Test
  void anInterruptedFlushLeavesTheMessagesOnTheirWay() throws Exception {
    Channel<Integer> in = Channel.synchronous();
    receiver.publish("in", NUMBERS, in);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 2);
    Background flush = background(out::flush);
    flush.awaitParked();
    flush.thread().interrupt();
    assertThat(flush.thrown()).isInstanceOf(InterruptedException.class);
    expectRange(in, 0, 2);
  }

  @Test
  void aPortThatIsClosedAtItsOwnNodeNamesExactlyWhatItDidNotTake() throws Exception {
    Channel<Integer> in = Channel.bounded(2);
    receiver.publish("in", NUMBERS, in);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 2);
    out.flush();
    sendRange(out, 2, 5);
    in.close();
    LinkException loss = catchThrowableOfType(LinkException.class, out::flush);
    assertThat(loss).hasMessageContaining("the port is closed");
    assertThat(loss.unconfirmed()).containsExactly(2, 3, 4);
    assertThat(failures.receive().unconfirmed()).containsExactly(2, 3, 4);
    assertThatThrownBy(() -> out.send(5))
        .isInstanceOf(ChannelClosedException.class)
        .hasCauseInstanceOf(LinkException.class);
  }

  @Test
  void closingANodeLetsItsMessagesLeaveAndKeepsThePortOpen() throws Exception {
    Channel<Integer> in = Channel.unbounded();
    receiver.publish("in", NUMBERS, in);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 5_000);
    sender.close();
    for (int i = 0; i < 5_000; i++) {
      assertThat(in.tryReceive().message()).isEqualTo(i);
    }
    assertThat(in.isClosed()).isFalse();
    assertThat(out.trySend(0)).isEqualTo(SendResult.CLOSED);
    assertThatThrownBy(() -> connect("in", NUMBERS)).hasMessageContaining("this node is closed");
    assertThat(failures.tryReceive().isReceived()).isFalse();
  }

  @Test
  void aReceiverThatClosesItsNodeHasConfirmedWhatItReceived() throws Exception {
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = connect("in", NUMBERS);
    sendRange(out, 0, 100);
    expectRange(in, 0, 100);
    receiver.close();
    out.flush();
    assertThat(in.tryReceive().isClosed()).isTrue();
    until(out::isClosed);
    assertThat(failures.tryReceive().isReceived()).isFalse();
  }

  record Question(int number, SendPort<Integer> replyTo) {}

  @Test
  void copiesOfAPortInsideMessagesKeepOneOrder() throws Exception {
    ReceivePort<Question> questions = receiver.publish("ask", Codec.json(Question.class));
    RemotePort<Question> out = connect("ask", Codec.json(Question.class));
    Channel<Integer> answers = Channel.unbounded();
    for (int i = 0; i < 500; i++) {
      out.send(new Question(i, answers));
    }
    Question last = null;
    for (int i = 0; i < 500; i++) {
      last = questions.receive();
      last.replyTo().send(last.number());
    }
    last.replyTo().close();
    expectRange(answers, 0, 500);
    assertThat(answers.receiveOrClosed().isClosed()).isTrue();
  }

  @Test
  void aPortThatIsPassedOnLeadsStraightHomeAndIsItselfThere() throws Exception {
    Codec<Question> codec = Codec.json(Question.class);
    Node third = node();
    ReceivePort<Question> atHome = sender.publish("ask", codec);
    ReceivePort<Question> atMiddle = receiver.publish("ask", codec);
    ReceivePort<Question> atThird = third.publish("ask", codec);
    Channel<Integer> answers = Channel.unbounded();
    connect("ask", codec).send(new Question(0, answers));
    receiver.connect(third.address(), "ask", codec).send(atMiddle.receive());
    receiver.close();

    Question question = atThird.receive();
    question.replyTo().send(7);
    third.connect(sender.address(), "ask", codec).send(question);
    assertThat(answers.receive()).isEqualTo(7);
    assertThat(atHome.receive().replyTo()).isSameAs(answers);
  }

  @Test
  void aPortWithAnotherCodecIsRelayed() throws Exception {
    ReceivePort<Integer> numbers = receiver.publish("numbers", NUMBERS);
    ReceivePort<Question> questions = receiver.publish("ask", Codec.json(Question.class));
    connect("ask", Codec.json(Question.class)).send(new Question(0, connect("numbers", NUMBERS)));
    questions.receive().replyTo().send(42);
    assertThat(numbers.receive()).isEqualTo(42);
  }

  @Test
  void misuseIsNamed() throws Exception {
    Channel<Integer> first = Channel.unbounded();
    receiver.publish("in", NUMBERS, first);
    assertThatThrownBy(() -> receiver.publish("in", NUMBERS)).hasMessageContaining("'in'");
    assertThatThrownBy(() -> receiver.publish("#1", NUMBERS)).hasMessageContaining("node's own");
    assertThatThrownBy(() -> receiver.publish("", NUMBERS)).hasMessageContaining("from 1 to");
    assertThatThrownBy(() -> connect("out", NUMBERS))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("'out'", receiver.address(), "no port of that name");
    assertThatThrownBy(() -> sender.connect("7000", "in", NUMBERS))
        .hasMessageContaining("write host:port");
    assertThatThrownBy(() -> connect("in", NUMBERS).send(null))
        .hasMessageContaining("null is no message");
    assertThatThrownBy(() -> builder().listen(receiver.address()).start())
        .isInstanceOf(IOException.class)
        .hasMessageContaining("cannot listen at " + receiver.address());
    assertThatThrownBy(() -> builder().maxLinks(0)).hasMessageContaining("maxLinks");
    first.close();
    assertThat(receiver.publish("in", NUMBERS).tryReceive().isClosed()).isFalse();
  }
}
