package dev.baton.net;

import static dev.baton.net.RawClient.hello;
import static dev.baton.net.RawClient.message;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import dev.baton.net.wire.Call;
import dev.baton.net.wire.Close;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import dev.baton.net.wire.Reply;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Status;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of link.proto, as a client that is not a node meets them. */
class WireTest extends NodeFixture {
  private final Channel<String> in = Channel.synchronous();
  private Node node;

  @BeforeEach
  void publish() throws IOException {
    node = start(builder().windowBytes(150).maxMessageBytes(100).register(CallsTest.Office.class));
    node.publish("in", Codec.text(), in);
  }

  @AfterEach
  void theNodeGoesOn() throws Exception {
    ReceivePort<String> other = node.publish("other", Codec.text());
    node().connect(node.address(), "other", Codec.text()).send("still there");
    assertThat(other.receive()).isEqualTo("still there");
  }

  private RawClient client() {
    return closeLater(new RawClient(node, InsecureChannelCredentials.create()));
  }

  private static Frame.Builder frame(long first, Entry... entries) {
    return Frame.newBuilder().setFirst(first).addAllEntries(List.of(entries));
  }

  private static void assertEnds(RawClient client, Status.Code code, String why) throws Exception {
    assertThat(client.status.get().getCode()).isEqualTo(code);
    assertThat(client.status.get().getDescription()).contains(why);
  }

  private void assertInvalid(Frame.Builder frame, String why) throws Exception {
    assertEnds(client().greet(hello("in")).write(frame), Status.Code.INVALID_ARGUMENT, why);
  }

  @Test
  void brokenRulesAreNamed() throws Exception {
    Status.Code invalid = Status.Code.INVALID_ARGUMENT;
    assertEnds(client().write(frame(0, message("no hello"))), invalid, "16 bytes");
    assertEnds(client().greet(hello("in").setWindow(0)), invalid, "window");
    assertEnds(client().greet(hello("in").setResume(true)), Status.Code.ABORTED, "restarted");
    assertEnds(client().greet(hello("out")), Status.Code.NOT_FOUND, "no port");
    assertEnds(client().greet(hello("")).write(frame(0, message("m"))), invalid, "MESSAGE");
    assertInvalid(frame(1, message("gap")), "1 came where 0 was due");
    assertInvalid(frame(-1, message("far")), "was due");
    assertInvalid(frame(0).setHeard(5), "of 0 sent");
    assertInvalid(frame(0).setHello(hello("in")), "only the first frame");
    assertInvalid(frame(0, Entry.getDefaultInstance()), "KIND_NOT_SET");
    assertInvalid(
        frame(0, Entry.newBuilder().setMessage(ByteString.fromHex("ff")).build()), "not UTF-8");
  }

  @Test
  void limitsHoldAgainstAClientThatIgnoresThem() throws Exception {
    Status.Code limit = Status.Code.RESOURCE_EXHAUSTED;
    Entry small = message("a");
    assertEnds(
        client().greet(hello("in")).write(frame(0, small, small, small, small)), limit, "window");
    assertEnds(
        client().greet(hello("in")).write(frame(0, message("x".repeat(101)))), limit, "of 100");
    RawClient huge = client().greet(hello("in")).write(frame(0, message("x".repeat(1 << 20))));
    assertThat(huge.status.get().isOk()).isFalse();
  }

  @Test
  void messagesBeforeAHalfCloseAreStillHeard() throws Exception {
    RawClient client = client().greet(hello("in")).write(frame(0, message("a"), message("b")));
    client.call.halfClose();
    assertThat(List.of(in.receive(), in.receive())).containsExactly("a", "b");
    assertThat(client.status.get().isOk()).isTrue();
    assertThat(in.isClosed()).isFalse();
  }

  @Test
  void aClientThatMissedTheEndOfItsLinkIsToldAgain() throws Exception {
    Hello.Builder hello = hello("in");
    Entry close = Entry.newBuilder().setClose(Close.getDefaultInstance()).build();
    RawClient first = client().greet(hello).write(frame(0, close, message("late")));
    assertEnds(first, Status.Code.INVALID_ARGUMENT, "after the close");
    RawClient second = client().greet(hello.setResume(true));
    assertThat(second.frames.receive().getHeard()).isEqualTo(1);
    assertEnds(second, Status.Code.INVALID_ARGUMENT, "after the close");
  }

  @Test
  void aLinkMovesToANewConnectionEvenAtTheLimit() throws Exception {
    Node strict = start(builder().maxConnections(1));
    ReceivePort<String> texts = strict.publish("in", Codec.text());
    Hello.Builder hello = hello("in");
    RawClient old = closeLater(new RawClient(strict, InsecureChannelCredentials.create()));
    old.greet(hello).write(frame(0, message("a")));
    assertThat(texts.receive()).isEqualTo("a");
    RawClient fresh = closeLater(new RawClient(strict, InsecureChannelCredentials.create()));
    fresh.greet(hello.setResume(true)).write(frame(0, message("a"), message("b")));
    assertThat(texts.receive()).isEqualTo("b");
    assertEnds(old, Status.Code.UNAVAILABLE, "another stream");
  }

  @Test
  void aResourceIsCreatedAsTheFileSaysAndABadArgumentFailsOnlyItsCall() throws Exception {
    RawClient client = client().greet(hello(""));
    String create = "create:" + CallsTest.Office.class.getName();
    assertThat(call(client, 0, create, "[\"raw\"]").getOutcome()).isEqualTo(Reply.Outcome.REFUSED);
    assertThat(call(client, 1, "#0", "null").getOutcome()).isEqualTo(Reply.Outcome.GONE);
    assertThat(call(client, 2, create, "[\"raw\", 1]").getData().toStringUtf8())
        .startsWith("[{\"square\":{\"node\":\"" + node.address() + "\",\"name\":\"#");
  }

  private static Reply call(RawClient client, int number, String operation, String argument)
      throws InterruptedException {
    Call.Builder call =
        Call.newBuilder()
            .setId(number)
            .setOperation(operation)
            .setArgument(ByteString.copyFromUtf8(argument));
    client.write(frame(number, Entry.newBuilder().setCall(call).build()));
    while (true) {
      Frame frame = client.frames.receive();
      if (frame.getEntriesCount() > 0) {
        return frame.getEntries(0).getReply();
      }
    }
  }
}
