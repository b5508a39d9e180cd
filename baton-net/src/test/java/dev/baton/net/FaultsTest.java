package dev.baton.net;

import static dev.baton.process.Processes.par;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FaultsTest extends NodeFixture {
  private static final Duration SHORT = Duration.ofMillis(500);

  @Test
  void aMillionMessagesCrossTwentyFiveCuts() throws Exception {
    int count = 1_000_000;
    int stretch = count / 26;
    Node receiver = node();
    Proxy proxy = proxy().to(receiver);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(proxy.address(), "in", NUMBERS);
    par(
        () -> {
          sendRange(out, 0, count);
          out.close();
          out.flush();
        },
        () -> {
          // A stretch is longer than all that a link holds, so each needs a new connection.
          for (int cut = 0; cut < 25; cut++) {
            expectRange(in, cut * stretch, (cut + 1) * stretch);
            proxy.cut();
          }
          expectRange(in, 25 * stretch, count);
          assertThat(in.receiveOrClosed().isClosed()).isTrue();
        });
    assertThat(proxy.connections()).isGreaterThan(25);
    assertThat(failures.tryReceive().isReceived()).isFalse();
  }

  @Test
  void messagesThatArrivedButWereNotYetHeardAreNotDoubled() throws Exception {
    Node receiver = node();
    Proxy proxy = proxy().to(receiver);
    Channel<Integer> in = Channel.synchronous();
    receiver.publish("in", NUMBERS, in);
    RemotePort<Integer> out = node().connect(proxy.address(), "in", NUMBERS);
    sendRange(out, 0, 50);
    expectRange(in, 0, 1);
    proxy.cut();
    until(() -> proxy.connections() == 2);
    sendRange(out, 50, 60);
    out.close();
    expectRange(in, 1, 60);
    assertThat(in.receiveOrClosed().isClosed()).isTrue();
  }

  @Test
  void aRestartedPeerIsReportedAndHearsNothingOfTheOldLink() throws Exception {
    Node first = start(Node.builder().onFailure(ignored -> {}));
    Proxy proxy = proxy().to(first);
    first.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(proxy.address(), "in", NUMBERS);
    sendRange(out, 0, 3);
    out.flush();
    proxy.dropRequests();
    sendRange(out, 3, 6);

    Node second = node();
    ReceivePort<Integer> in = second.publish("in", NUMBERS);
    proxy.to(second).cut();
    LinkException loss = catchThrowableOfType(LinkException.class, out::flush);
    assertThat(loss).hasMessageContaining("restarted");
    assertThat(loss.unconfirmed()).containsExactly(3, 4, 5);
    assertThat(in.tryReceive().isReceived()).isFalse();
  }

  @Test
  void bothEndsReportALinkThatStaysDownPastTheDeadline() throws Exception {
    Channel<LinkException> atReceiver = Channel.unbounded();
    Node receiver = start(builder().peerDeadline(SHORT).onFailure(atReceiver::trySend));
    Proxy proxy = proxy().to(receiver);
    Channel<Integer> in = Channel.unbounded();
    receiver.publish("in", NUMBERS, in);
    var out = start(builder().peerDeadline(SHORT)).connect(proxy.address(), "in", NUMBERS);
    proxy.dropRequests();
    sendRange(out, 0, 2);
    proxy.setDown(true);
    proxy.cut();
    LinkException loss = failures.receive();
    assertThat(loss).hasMessageContaining("no contact for 500 ms");
    assertThat(loss.unconfirmed()).containsExactly(0, 1);
    assertThat(atReceiver.receive()).hasMessageContainingAll("port 'in'", "no contact");
    assertThat(in.isClosed()).as("other senders may still feed it").isFalse();
  }

  @Test
  @Tag("long")
  void aConnectionThatFallsSilentIsReplaced() throws Exception {
    Node receiver = node();
    Proxy proxy = proxy().to(receiver);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    Node sender = start(builder().peerDeadline(Duration.ofSeconds(6)));
    RemotePort<Integer> out = sender.connect(proxy.address(), "in", NUMBERS);
    proxy.dropRequests();
    proxy.dropResponses();
    sendRange(out, 0, 10);
    expectRange(in, 0, 10);
    assertThat(proxy.connections()).isEqualTo(2);
  }

  @Test
  void connectWaitsForANodeThatIsNotThereYet() throws Exception {
    Node receiver = node();
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    Proxy proxy = proxy().to(receiver);
    proxy.setDown(true);
    Node impatient = start(builder().peerDeadline(SHORT));
    Node sender = node();
    Background late = background(() -> sender.connect(proxy.address(), "in", NUMBERS).send(1));
    assertThatThrownBy(() -> impatient.connect(proxy.address(), "in", NUMBERS))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("cannot be opened: no contact");
    proxy.setDown(false);
    assertThat(in.receive()).isEqualTo(1);
    assertThat(late.thrown()).isNull();
  }

  @Test
  void anInterruptedConnectLeavesNothingToWaitFor() throws Exception {
    Proxy proxy = proxy();
    proxy.setDown(true);
    Node sender = start(builder().peerDeadline(Duration.ofDays(1)));
    Background connecting = background(() -> sender.connect(proxy.address(), "in", NUMBERS));
    connecting.awaitParked();
    connecting.thread().interrupt();
    assertThat(connecting.thrown()).isInstanceOf(InterruptedException.class);
    sender.close();
    assertThat(failures.tryReceive().isReceived()).isFalse();
  }

  @Test
  void aNodeThatClosesWhileItsReceiverStandsStillReportsWhatIsLeft() throws Exception {
    Node receiver = node();
    receiver.publish("in", NUMBERS, Channel.synchronous());
    Node sender = start(builder().peerDeadline(SHORT));
    sendRange(sender.connect(receiver.address(), "in", NUMBERS), 0, 3);
    sender.close();
    assertThat(failures.tryReceive().message().unconfirmed()).containsExactly(0, 1, 2);
  }

  @Test
  void anUndecodableMessageFailsItsOwnLinkOnly() throws Exception {
    Channel<LinkException> atReceiver = Channel.unbounded();
    Node receiver = start(builder().onFailure(atReceiver::trySend));
    Node sender = node();
    ReceivePort<Integer> in = receiver.publish("in", Codec.json(Integer.class));
    var good = sender.connect(receiver.address(), "in", Codec.json(Integer.class));
    var bad = sender.connect(receiver.address(), "in", Codec.text());
    bad.send("1");
    bad.send("\"two\\u001b[2J\"");
    LinkException loss = catchThrowableOfType(LinkException.class, bad::flush);
    assertThat(loss).hasMessageContainingAll("cannot be decoded", "'two\\x1b[2J' is no whole");
    assertThat(loss.unconfirmed()).containsExactly("\"two\\u001b[2J\"");
    assertThat(atReceiver.receive()).hasMessageContainingAll("port 'in'", "cannot be decoded");
    good.send(2);
    expectRange(in, 1, 3);
  }
}
