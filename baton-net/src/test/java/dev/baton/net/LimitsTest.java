package dev.baton.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendPort;
import dev.baton.resource.Capability;
import dev.baton.resource.Operation;
import dev.baton.resource.OperationFailedException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest extends NodeFixture {
  private static final int DEFAULT_LIMIT = 4 << 20;

  @Test
  void theLongestMessageCrossesAndALongerOneIsRefusedAtTheSender() throws Exception {
    Node receiver = node();
    ReceivePort<byte[]> in = receiver.publish("in", Codec.bytes());
    RemotePort<byte[]> out = node().connect(receiver.address(), "in", Codec.bytes());
    out.send(new byte[1]);
    out.send(new byte[DEFAULT_LIMIT]);
    assertThatThrownBy(() -> out.send(new byte[DEFAULT_LIMIT + 1]))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("4194305 bytes is past the limit of 4194304");
    out.send(new byte[2]);
    for (int length : List.of(1, DEFAULT_LIMIT, 2)) {
      assertThat(in.receive().length).isEqualTo(length);
    }
  }

  @Test
  void theReceiversLowerLimitCountsToo() throws Exception {
    Node receiver = start(builder().maxMessageBytes(10));
    receiver.publish("in", Codec.text());
    RemotePort<String> out = node().connect(receiver.address(), "in", Codec.text());
    assertThatThrownBy(() -> out.send("eleven long")).hasMessageContaining("limit of 10");
    assertThat(out.isClosed()).isFalse();
  }

  record Handles(SendPort<String> port, Capability<String, String> doubling) {}

  @Test
  void whatIsTooLongForAPassedPortOrCapabilityIsNeverWritten() throws Exception {
    Node strict = start(builder().maxMessageBytes(300));
    Node lenient = node();
    ReceivePort<Handles> in = lenient.publish("in", Codec.json(Handles.class));
    Channel<String> texts = Channel.unbounded();
    strict
        .connect(lenient.address(), "in", Codec.json(Handles.class))
        .send(new Handles(texts, Operation.procedure(text -> text + text)));
    Handles handles = in.receive();
    String huge = "x".repeat(1 << 20);

    handles.port().send("short");
    handles.port().send(huge);
    LinkException loss = failures.receive();
    assertThat(loss).hasMessageContaining("past the limit of 300");
    assertThat(loss.unconfirmed()).containsExactly(huge);
    assertThat(texts.tryReceive().message()).isEqualTo("short");

    assertThatThrownBy(() -> handles.doubling().call(huge)).hasMessageContaining("limit of 300");
    handles.doubling().send(huge);
    assertThat(failures.receive().unconfirmed()).containsExactly(huge);
    assertThat(handles.doubling().call("ab")).isEqualTo("abab");
  }

  @Test
  void aResultThatIsTooLongFailsItsCallOnly() throws Exception {
    Node strict = start(builder().maxMessageBytes(300));
    ReceivePort<Handles> in = strict.publish("in", Codec.json(Handles.class));
    node()
        .connect(strict.address(), "in", Codec.json(Handles.class))
        .send(new Handles(null, Operation.procedure(text -> text + text)));
    Capability<String, String> doubling = in.receive().doubling();
    assertThatThrownBy(() -> doubling.call("x".repeat(200)))
        .isInstanceOf(OperationFailedException.class)
        .hasMessageContaining("a result of 402 bytes");
    assertThat(doubling.call("ab")).isEqualTo("abab");
  }

  record TwoViews(SendPort<String> first, SendPort<List<String>> second) {}

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void aPortThatIsSentAgainCostsNoFurtherName() throws Exception {
    Node receiver = node();
    ReceivePort<TwoViews> in = receiver.publish("in", Codec.json(TwoViews.class));
    RemotePort<TwoViews> out =
        start(builder().maxExports(2))
            .connect(receiver.address(), "in", Codec.json(TwoViews.class));
    Channel replies = Channel.unbounded();

    for (int i = 0; i < 3; i++) {
      out.send(new TwoViews(replies.sendPort(), replies.sendPort()));
      in.receive().first().send("again");
      assertThat(replies.receive()).isEqualTo("again");
    }
  }

  @Test
  void askingWhetherAPassedPortIsClosedOpensNoLink() throws Exception {
    Node receiver = node();
    ReceivePort<Handles> in = receiver.publish("in", Codec.json(Handles.class));
    node()
        .connect(receiver.address(), "in", Codec.json(Handles.class))
        .send(new Handles(Channel.unbounded(), null));
    SendPort<String> passed = in.receive().port();
    receiver.close(); // A link that is opened now is shut from the start.

    assertThat(passed.isClosed()).isFalse();
    assertThat(passed.trySend("late").isSent()).isFalse();
    assertThat(passed.isClosed()).isTrue();
  }

  @Test
  void linksPastTheLimitAreRefusedUntilOneEnds() throws Exception {
    Node receiver = start(builder().maxLinks(2));
    Node sender = node();
    receiver.publish("in", NUMBERS);
    RemotePort<Integer> first = sender.connect(receiver.address(), "in", NUMBERS);
    sender.connect(receiver.address(), "in", NUMBERS);
    assertThatThrownBy(() -> sender.connect(receiver.address(), "in", NUMBERS))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("limit of 2 links");
    first.disconnect();
    until(() -> connects(sender, receiver));
  }

  @Test
  void connectionsPastTheLimitAreRefusedUntilOneEnds() throws Exception {
    Node receiver = start(builder().maxConnections(1));
    Node first = node();
    Node second = node();
    receiver.publish("in", NUMBERS);
    first.connect(receiver.address(), "in", NUMBERS);
    first.connect(receiver.address(), "in", NUMBERS);
    assertThatThrownBy(() -> second.connect(receiver.address(), "in", NUMBERS))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("limit of 1 connections");
    first.close();
    until(() -> connects(second, receiver));
  }

  private static boolean connects(Node sender, Node receiver) {
    return background(() -> sender.connect(receiver.address(), "in", NUMBERS)).thrown() == null;
  }
}
