package dev.baton.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Kinds of fault that have been reported against comparable libraries. */
class TrapsTest extends NodeFixture {
  @Test
  void aStoppedReceiverHoldsTheSenderAndMemoryStaysFlat() throws Exception {
    int offered = 3_000_000;
    Node receiver = node();
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(receiver.address(), "in", NUMBERS);
    long before = liveHeap();

    // The buffer, the window at 70 bytes for each of these messages, and the port.
    int room = 1_024 + Math.ceilDiv(1 << 20, 70) + 1_024;
    AtomicInteger sent = new AtomicInteger();
    Background sender =
        background(
            () -> {
              for (; sent.get() < offered; sent.incrementAndGet()) {
                out.send(sent.get());
              }
            });
    until(() -> sent.get() >= room);
    sender.awaitParked();
    assertThat(liveHeap() - before).as("both ends together").isLessThan(16 << 20);
    assertThat(sent).hasValue(room);

    expectRange(in, 0, offered);
    assertThat(sender.thrown()).isNull();
    assertThat(liveHeap() - before).isLessThan(16 << 20);
  }

  private static long liveHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void aLinkThatDropsAfterTheFifthMessageLosesNone() throws Exception {
    Node receiver = node();
    Proxy proxy = proxy().to(receiver);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(proxy.address(), "in", NUMBERS);
    sendRange(out, 1, 6);
    out.flush();
    proxy.dropRequests();
    sendRange(out, 6, 11);
    out.close();
    assertThat(out.tryFlush(Duration.ofMillis(100))).isFalse();
    proxy.cut();
    assertThat(rest(in)).isEqualTo(range(1, 11));
    assertThat(proxy.connections()).isEqualTo(2);
  }

  @Test
  void aLinkThatDropsOnlyAcknowledgementsDoublesNone() throws Exception {
    Node receiver = node();
    Proxy proxy = proxy().to(receiver);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(proxy.address(), "in", NUMBERS);
    proxy.dropResponses();
    sendRange(out, 1, 6);
    expectRange(in, 1, 6);
    assertThat(out.tryFlush(Duration.ofMillis(100))).isFalse();
    proxy.cut();
    sendRange(out, 6, 11);
    out.close();
    assertThat(rest(in)).isEqualTo(range(6, 11));
    out.flush();
  }

  @Test
  void acknowledgementsAndClosePassWhenBothDirectionsAreFull() throws Exception {
    // One message fits in the port, one in the window and one in the buffer.
    Node east = start(builder().bufferMessages(1).windowBytes(1));
    Node west = start(builder().bufferMessages(1).windowBytes(1));
    ReceivePort<Integer> atEast = east.publish("in", NUMBERS);
    Channel<Integer> atWest = Channel.bounded(1);
    west.publish("in", NUMBERS, atWest);
    RemotePort<Integer> eastward = west.connect(east.address(), "in", NUMBERS);
    RemotePort<Integer> westward = east.connect(west.address(), "in", NUMBERS);
    sendRange(eastward, 0, 3);
    sendRange(westward, 0, 3);
    assertThat(eastward.trySend(3, Duration.ofMillis(50))).isEqualTo(SendResult.TIMED_OUT);
    assertThat(westward.trySend(3)).isEqualTo(SendResult.FULL);

    // This acknowledgement goes west, where the messages stand still.
    expectRange(atEast, 0, 1);
    eastward.send(3);

    // Both are full again. A receiver's close passes at once, and a sender's needs no room.
    Background blocked = background(() -> westward.send(3));
    blocked.awaitParked();
    eastward.close();
    atWest.close();
    assertThat(blocked.thrown()).isInstanceOf(ChannelClosedException.class);
    assertThat(failures.receive().unconfirmed()).containsExactly(1, 2);
    assertThat(rest(atEast)).containsExactly(1, 2, 3);
  }

  @Test
  void sixteenThreadsSendWhileThePortCloses() throws Exception {
    int each = 1_000_000;
    Node receiver = node();
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    RemotePort<Integer> out = node().connect(receiver.address(), "in", NUMBERS);
    int[] sent = new int[16];
    List<Background> senders = new ArrayList<>();
    for (int thread : range(0, 16)) {
      senders.add(
          background(
              () -> {
                for (; sent[thread] < each; sent[thread]++) {
                  out.send(thread * each + sent[thread]);
                }
              }));
    }
    int[] received = new int[16];
    AtomicInteger total = new AtomicInteger();
    in.forEach(
        number -> {
          assertThat(number % each).isEqualTo(received[number / each]++);
          if (total.incrementAndGet() == 20_000) {
            out.close();
          }
        });
    for (Background sender : senders) {
      assertThat(sender.thrown()).isInstanceOf(ChannelClosedException.class);
    }
    assertThat(received).isEqualTo(sent);
    out.flush();
  }

  /** gRPC pings no more often than every ten seconds. */
  @Test
  @Tag("long")
  void aStreamStaysUpThroughManyPingsOfTheServer() throws Exception {
    staysUpIdle(Duration.ofSeconds(30), Duration.ofHours(1));
  }

  /** A default gRPC server would hang up at the fourth of these. */
  @Test
  @Tag("long")
  void aStreamStaysUpThroughManyPingsOfTheClient() throws Exception {
    staysUpIdle(Duration.ofHours(1), Duration.ofSeconds(30));
  }

  private void staysUpIdle(Duration receiversDeadline, Duration sendersDeadline) throws Exception {
    Node receiver = start(builder().peerDeadline(receiversDeadline));
    Proxy proxy = proxy().to(receiver);
    ReceivePort<Integer> in = receiver.publish("in", NUMBERS);
    Node sender = start(builder().peerDeadline(sendersDeadline));
    RemotePort<Integer> out = sender.connect(proxy.address(), "in", NUMBERS);
    int before = proxy.writes();
    // Six pings and their answers, with some to spare for the end of the handshake.
    until(() -> proxy.writes() - before >= 14);
    out.send(1);
    assertThat(in.receive()).isEqualTo(1);
    assertThat(proxy.connections()).isEqualTo(1);
  }

  private static List<Integer> rest(ReceivePort<Integer> port) throws InterruptedException {
    List<Integer> rest = new ArrayList<>();
    port.forEach(rest::add);
    return rest;
  }
}
