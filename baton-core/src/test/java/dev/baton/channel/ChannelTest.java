package dev.baton.channel;

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import dev.baton.channel.ReceiveResult.Status;
import dev.baton.kernel.Call;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class ChannelTest {
  @ParameterizedTest
  @EnumSource
  void messagesArriveInOrderUntilTheClose(Kind kind) throws Exception {
    Channel<Integer> channel = kind.make();
    List<Integer> got = new ArrayList<>();
    par(
        () -> {
          try (SendPort<Integer> out = channel.sendPort()) {
            for (int i = 0; i < 1_000; i++) {
              out.send(i);
            }
          }
        },
        () -> channel.receivePort().forEach(got::add));
    assertThat(got).isEqualTo(IntStream.range(0, 1_000).boxed().toList());
  }

  @ParameterizedTest
  @EnumSource
  void nobodyOvertakesAWaitingReceiver(Kind kind) throws Exception {
    Channel<String> channel = kind.make();
    Call<String> first = Call.waiting(channel::receive);
    Call<String> quitter = Call.waiting(channel::receive);
    Call<String> last = Call.waiting(channel::receive);
    quitter.interruptAndSeeItThrow();
    assertThat(channel.trySend("a")).isEqualTo(SendResult.SENT);
    assertThat(channel.tryReceive().status()).isEqualTo(Status.EMPTY);
    channel.send("b");
    assertThat(first.result() + last.result()).isEqualTo("ab");
  }

  @ParameterizedTest
  @EnumSource(names = "UNBOUNDED", mode = EXCLUDE)
  void nobodyOvertakesAWaitingSender(Kind kind) throws Exception {
    Channel<String> channel = kind.make();
    int capacity = fill(channel);
    Call.waitingTo(() -> channel.send("a"));
    Call<Boolean> quitter = Call.waitingTo(() -> channel.send("never"));
    Call.waitingTo(() -> channel.send("b"));
    quitter.interruptAndSeeItThrow();
    StringBuilder got = new StringBuilder(channel.receive());
    assertThat(channel.trySend("late")).isEqualTo(SendResult.FULL);
    for (var next = channel.tryReceive(); next.isReceived(); next = channel.tryReceive()) {
      got.append(next.message());
    }
    assertThat(got).hasToString("-".repeat(capacity) + "ab");
  }

  @ParameterizedTest
  @EnumSource(names = "UNBOUNDED", mode = EXCLUDE)
  void aCloseFailsWaitingSendersAndLetsTheRestDrain(Kind kind) throws Exception {
    Channel<String> channel = kind.make();
    int capacity = fill(channel);
    Call<Boolean> sender = Call.waitingTo(() -> channel.send("never"));
    channel.close();
    channel.fail(new IOException("too late to matter"));
    assertThat(sender.failure()).isInstanceOf(ChannelClosedException.class).hasNoCause();
    assertThat(channel.trySend("late")).isEqualTo(SendResult.CLOSED);
    List<String> got = new ArrayList<>();
    channel.forEach(got::add);
    assertThat(got).hasSize(capacity).doesNotContain("never");
    assertThatThrownBy(channel::receive).hasMessage("channel c is closed");
  }

  @ParameterizedTest
  @EnumSource
  void aFailureReachesWaitingReceiversAndLaterSenders(Kind kind) throws Exception {
    Channel<String> channel = kind.make();
    IOException cause = new IOException("disk");
    Call<String> thrown = Call.waiting(channel::receive);
    Call<ReceiveResult<String>> told = Call.waiting(channel::receiveOrClosed);
    channel.fail(cause);
    assertThat(thrown.failure()).isInstanceOf(ChannelClosedException.class).hasCause(cause);
    assertThat(told.result().failure()).isSameAs(cause);
    assertThatThrownBy(() -> channel.send("x")).hasCause(cause);
    assertThat(channel.isClosed()).isTrue();
  }

  @Test
  void aFailureComesAfterTheMessages() throws Exception {
    Channel<String> channel = Channel.unbounded();
    channel.send("a");
    channel.fail(new IOException("disk"));
    List<String> got = new ArrayList<>();
    assertThatThrownBy(() -> channel.forEach(got::add)).hasRootCauseMessage("disk");
    assertThat(got).containsExactly("a");
  }

  @Test
  void timeoutsOfAnySize() throws Exception {
    Channel<String> channel = Channel.synchronous();
    for (Duration none : List.of(Duration.ZERO, Duration.ofSeconds(Long.MIN_VALUE))) {
      assertThat(channel.tryReceive(none).status()).isEqualTo(Status.TIMED_OUT);
      assertThat(channel.trySend("x", none)).isEqualTo(SendResult.TIMED_OUT);
    }
    var call = Call.waiting(() -> channel.tryReceive(Duration.ofSeconds(Long.MAX_VALUE)));
    assertThat(channel.trySend("y", Duration.ofDays(-1))).isEqualTo(SendResult.SENT);
    assertThat(call.result().message()).isEqualTo("y");
    assertThatThrownBy(channel.tryReceive()::message).hasMessageContaining("EMPTY");
  }

  @Test
  void eightSendsFitInRoomForEight() throws Exception {
    Channel<Integer> channel = Channel.bounded(8);
    for (int round = 0; round < 300; round++) {
      parfor(0, 8, i -> assertThat(channel.trySend(i)).isEqualTo(SendResult.SENT));
      assertThat(channel.trySend(8)).isEqualTo(SendResult.FULL);
      parfor(0, 8, i -> assertThat(channel.tryReceive().isReceived()).isTrue());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChannelKeepsNothingThatPassedThrough(Kind kind) throws Exception {
    Channel<Object> channel = kind.make();
    List<WeakReference<Object>> sent = new ArrayList<>();
    par(
        () -> {
          for (int i = 0; i < 300; i++) {
            Object message = new Object();
            sent.add(new WeakReference<>(message));
            channel.send(message);
          }
        },
        () -> {
          for (int i = 0; i < 300; i++) {
            channel.receive();
          }
        });
    sent.forEach(Call::assertCollected);
    assertThat(channel).hasToString("Channel c[0 buffered]");
  }

  @Test
  void aMillionTimeoutsLeaveNothingBehind() throws Exception {
    Channel<String> channel = Channel.bounded(1);
    Channel<String> silent = Channel.unbounded();
    channel.send("full");
    Duration instant = Duration.ofNanos(1);
    long before = Call.liveBytes();
    for (int i = 0; i < 500_000; i++) {
      channel.trySend("x", instant);
      Select.first(silent.onReceive(), channel.onSend("x"), Select.timeout(instant));
    }
    assertThat(Call.liveBytes() - before).isLessThan(4_000_000);
    assertThat(channel.receive()).isEqualTo("full");
    assertThat(silent.tryReceive().isReceived() || channel.tryReceive().isReceived()).isFalse();
  }

  @Test
  void copyOnSendLetsTheSenderChangeItsMessage() throws Exception {
    Channel<int[]> channel = Channel.<int[]>unbounded().copying(int[]::clone);
    int[] row = {1};
    channel.sendPort().send(row);
    row[0] = 2;
    Select.first(channel.onSend(row));
    row[0] = 3;
    assertThat(List.of(channel.receive()[0], channel.receive()[0])).containsExactly(1, 2);
  }

  @Test
  void plainPortsOfOneChannelAreEqual() {
    Channel<String> channel = Channel.unbounded();
    assertThat(channel.sendPort())
        .isEqualTo(channel.sendPort())
        .hasSameHashCodeAs(channel.sendPort())
        .isNotEqualTo(Channel.unbounded().sendPort())
        .isNotEqualTo(channel.copying(String::new).sendPort())
        .isNotEqualTo(channel.adapt(String::valueOf))
        .isNotEqualTo(channel.ownedSendPort());
    assertThat(channel.receivePort())
        .isEqualTo(channel.receivePort())
        .hasSameHashCodeAs(channel.receivePort())
        .isNotEqualTo(Channel.unbounded().receivePort())
        .isNotEqualTo(channel.ownedReceivePort());
    assertThat(channel.ownedSendPort()).isNotEqualTo(channel.ownedSendPort());
  }

  @Test
  void anAdaptedPortConvertsAndSendsNothingIfThatThrows() throws Exception {
    Channel<Integer> channel = Channel.unbounded();
    SendPort<String> text = channel.adapt(Integer::valueOf);
    assertThatThrownBy(() -> text.send("x")).isInstanceOf(NumberFormatException.class);
    SendResult result =
        Select.first(text.onSendOrClosed("x").when(false), text.onSendOrClosed("7"));
    assertThat(result).isEqualTo(SendResult.SENT);
    assertThat(channel.receive()).isEqualTo(7);
  }

  @Test
  void anOwnedPortRefusesStrangers() throws Exception {
    Channel<String> channel = Channel.unbounded();
    SendPort<String> out = channel.ownedSendPort();
    ReceivePort<String> in = channel.ownedReceivePort();
    out.send("a");
    out.send("b");
    assertThat(in.receive()).isEqualTo("a");
    for (Call<?> stranger :
        List.of(
            Call.start(() -> out.trySend("x")),
            Call.start(Call.returningTrue(out::close)),
            Call.start(in::receive),
            Call.start(() -> Select.first(in.onReceive())))) {
      assertThat(stranger.failure()).hasMessageContaining("belongs to process");
    }
    assertThat(in.receive()).isEqualTo("b");
    assertThat(channel.tryReceive().status()).isEqualTo(Status.EMPTY);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Channel.bounded(0)).hasMessageContaining("use synchronous()");
    assertThatThrownBy(() -> Channel.unbounded().send(null)).hasMessageContaining("no message");
    assertThat(Channel.unbounded().sendPort()).isNotInstanceOf(ReceivePort.class);
  }

  private static int fill(Channel<String> channel) {
    int count = 0;
    while (channel.trySend("-").isSent()) {
      count++;
    }
    return count;
  }
}
