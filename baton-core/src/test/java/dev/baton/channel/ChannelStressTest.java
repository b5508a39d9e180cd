package dev.baton.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts what went in and came out, with every form of call, under interrupts and timeouts. */
@Timeout(300)
class ChannelStressTest {
  private static final int SENDERS = 4;
  private static final int EACH = Integer.getInteger("stress.messages", 4_000);

  private final AtomicIntegerArray arrivals = new AtomicIntegerArray(SENDERS * EACH);
  private final AtomicInteger sendersLeft = new AtomicInteger(SENDERS);
  private final Storm storm = new Storm();

  @ParameterizedTest
  @EnumSource
  void eachMessageArrivesOnceAndInItsSendersOrder(Kind kind) throws Exception {
    Channel<Integer> channel = kind.make();
    Channel<Integer> idle = Channel.synchronous();
    startSenders(List.of(channel), (message, random) -> send(channel, message, random));
    for (int i = 0; i < 4; i++) {
      storm.start(
          random -> {
            int[] latest = new int[SENDERS];
            Arrays.fill(latest, -1);
            for (boolean open = true; open; ) {
              try {
                ReceiveResult<Integer> result = receive(channel, idle, random);
                open = !result.isClosed();
                if (result.isReceived()) {
                  int message = result.message();
                  assertThat(message).isGreaterThan(latest[message / EACH]);
                  latest[message / EACH] = message;
                  arrivals.incrementAndGet(message);
                }
              } catch (InterruptedException again) {
                // The storm's doing.
              }
            }
          });
    }
    assertEachArrivesOnce();
  }

  @ParameterizedTest
  @EnumSource
  void selectsOnBothSidesAgreeOnEachTransfer(Kind kind) throws Exception {
    Channel<Integer> x = kind.make();
    Channel<Integer> y = Channel.synchronous();
    startSenders(
        List.of(y, x),
        (message, random) ->
            Select.<Boolean>first(
                x.onSend(message).map(sent -> true).when(random.nextInt(4) > 0),
                y.onSend(message).map(sent -> true),
                Select.timeout(Storm.moment(random)).map(late -> false).when(message % 3 == 0)));
    for (int i = 0; i < 4; i++) {
      storm.start(
          random -> {
            Select select = Select.fair();
            boolean[] open = {true, true};
            while (open[0] || open[1]) {
              try {
                select.choose(
                    y.onReceiveOrClosed().when(open[0]).then(got -> open[0] = count(got)),
                    x.onReceiveOrClosed().when(open[1]).then(got -> open[1] = count(got)));
              } catch (InterruptedException again) {
                // The storm's doing.
              }
            }
          });
    }
    assertEachArrivesOnce();
  }

  @ParameterizedTest
  @EnumSource
  void aSendIsWhollyBeforeOrAfterAClose(Kind kind) throws Exception {
    for (int round = 0; round < 150; round++) {
      Channel<Integer> channel = kind.make();
      AtomicInteger sent = new AtomicInteger();
      List<Call<Boolean>> senders = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        senders.add(
            Call.start(
                Call.returningTrue(
                    () -> {
                      for (int k = 0; k < 500; k++) {
                        if (Select.first(channel.onSendOrClosed(k)).isSent()) {
                          sent.incrementAndGet();
                        }
                      }
                    })));
      }
      int received = 0;
      for (; received < round; received++) {
        channel.receive();
      }
      channel.close();
      while (channel.tryReceive().isReceived()) {
        received++;
      }
      for (Call<Boolean> sender : senders) {
        sender.result();
      }
      assertThat(received).isEqualTo(sent.get());
    }
  }

  @Test
  void aReceiveThatNeverWaitsSeesEverySendThatHasReturned() throws Exception {
    Channel<Integer> channel = Channel.unbounded();
    for (int i = 0; i < 6; i++) {
      storm.start(
          random -> {
            for (int k = 0; k < 10 * EACH; k++) {
              assertThat(channel.trySend(k).isSent() && channel.tryReceive().isReceived()).isTrue();
            }
          });
    }
    storm.rage();
    assertThat(channel.tryReceive().isReceived()).isFalse();
  }

  private interface Attempt {
    boolean send(int message, Random random) throws InterruptedException;
  }

  private void startSenders(List<Channel<Integer>> channels, Attempt attempt) {
    for (int i = 0; i < SENDERS; i++) {
      int first = i * EACH;
      storm.start(
          random -> {
            for (int message = first; message < first + EACH; ) {
              try {
                message += attempt.send(message, random) ? 1 : 0;
              } catch (InterruptedException again) {
                // The storm's doing.
              }
            }
            if (sendersLeft.decrementAndGet() == 0) {
              channels.forEach(Channel::close);
            }
          });
    }
  }

  private boolean count(ReceiveResult<Integer> result) {
    if (result.isReceived()) {
      arrivals.incrementAndGet(result.message());
    }
    return result.isReceived();
  }

  private void assertEachArrivesOnce() throws Exception {
    storm.rage();
    for (int message = 0; message < arrivals.length(); message++) {
      assertThat(arrivals.get(message)).as("arrivals of %d", message).isOne();
    }
  }

  private static boolean send(Channel<Integer> channel, int message, Random random)
      throws InterruptedException {
    return switch (random.nextInt(3)) {
      case 0 -> channel.trySend(message).isSent();
      case 1 -> channel.trySend(message, Storm.moment(random)).isSent();
      default -> {
        channel.send(message);
        yield true;
      }
    };
  }

  private static ReceiveResult<Integer> receive(
      Channel<Integer> channel, Channel<Integer> idle, Random random) throws InterruptedException {
    return switch (random.nextInt(4)) {
      case 0 -> channel.tryReceive();
      case 1 -> channel.tryReceive(Storm.moment(random));
      case 2 -> Select.first(idle.onReceiveOrClosed(), channel.onReceiveOrClosed());
      default -> channel.receiveOrClosed();
    };
  }
}
