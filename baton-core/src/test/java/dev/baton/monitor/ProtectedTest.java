package dev.baton.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only protected objects have: functions, count and requeue. */
@Timeout(120)
class ProtectedTest {
  private final Protected object = new Protected("store");
  private final Entry open = object.entry("open", () -> true);
  private final List<String> order = new ArrayList<>();
  private final CompletableFuture<String> letGo = new CompletableFuture<>();
  private int free;
  private int toRetry;
  private Entry meeting;

  private Call<String> reading() {
    CompletableFuture<Void> inside = new CompletableFuture<>();
    Call<String> reader =
        Call.start(() -> object.read(() -> inside.complete(null) ? letGo.join() : null));
    inside.join();
    return reader;
  }

  @Test
  void functionsRunTogetherAndNeitherSideOvertakesTheOther() throws Exception {
    Call<String> first = reading();
    Call<String> second = reading();
    Call<Boolean> writer = Call.waitingTo(() -> object.run(() -> free++));
    Call<Integer> between = Call.waiting(() -> object.read(() -> free));
    Call<Boolean> entry = Call.waiting(() -> open.tryRun(() -> free++));
    assertThat(free).isZero();
    letGo.complete("read");
    assertThat(first.result() + second.result()).isEqualTo("readread");
    assertThat(between.result()).isOne();
    assertThat(writer.result() && entry.result()).isTrue();
    assertThat(object.toString()).isEqualTo("Protected store[free]");
  }

  @Test
  void aFunctionMayNotCallItsOwnObjectAndItsFailureFreesIt() throws Exception {
    assertThatThrownBy(() -> object.read(() -> object.call(() -> 1)))
        .hasMessageContaining("not reentrant");
    assertThatThrownBy(() -> object.read(() -> object.read(() -> 1)))
        .hasMessageContaining("not reentrant");
    assertThatThrownBy(() -> object.call(() -> object.read(() -> 1)))
        .hasMessageContaining("not reentrant");
    assertThat(open.call(() -> "usable")).isEqualTo("usable");
  }

  @Test
  void barriersSeeCountsRiseAndFall() throws Exception {
    meeting = object.entry(() -> meeting.count() == 3 || free > 0);
    Entry nobodyWaits = object.entry(() -> meeting.count() == 0);
    Runnable pass = () -> free = meeting.count();
    Call<Boolean> leaver = Call.waitingTo(() -> meeting.run(pass));
    Call<Boolean> watcher = Call.waitingTo(() -> nobodyWaits.run(() -> {}));
    leaver.interruptAndSeeItThrow();
    assertThat(watcher.result()).isTrue();

    Call<Boolean> first = Call.waitingTo(() -> meeting.run(pass));
    Call<Boolean> second = Call.waitingTo(() -> meeting.run(pass));
    assertThat(meeting.count()).isEqualTo(2);
    assertThat(object.read(meeting::count)).isEqualTo(2);
    meeting.run(pass);
    assertThat(first.result() && second.result()).isTrue();
    assertThat(meeting.count()).isZero();
  }

  @Test
  void requeueLetsACallWaitForWhatDependsOnItsArgument() throws Exception {
    Entry retry = object.entry(() -> toRetry > 0);
    List<Call<Integer>> calls = new ArrayList<>();
    for (int need : new int[] {3, 1, 2}) {
      calls.add(
          Call.waiting(
              () ->
                  open.call(
                      () -> {
                        toRetry = Math.max(0, toRetry - 1);
                        if (need > free) {
                          retry.requeue();
                        }
                        free -= need;
                        order.add("got " + need);
                        return need;
                      })));
    }
    for (int i = 0; i < 2; i++) {
      object.run(
          () -> {
            free += free == 0 ? 2 : 4;
            toRetry = retry.count();
          });
    }
    assertThat(order).containsExactly("got 1", "got 3", "got 2");
    assertThat(calls.get(0).result()).isEqualTo(3);
  }

  @Test
  void aRequeuedCallQueuesBehindOlderOnesAndRunsItsNewBody() throws Exception {
    Entry later = object.entry(() -> free > 0);
    Call.waitingTo(() -> later.run(() -> order.add("older")));
    String result =
        open.call(
            () -> {
              free++;
              return later.requeueCall(() -> "after " + order);
            });
    assertThat(result).isEqualTo("after [older]");
  }

  @Test
  void misuseOfRequeueSaysWhatToDo() {
    Entry foreign = new Protected().entry(() -> true);
    assertThatThrownBy(open::requeue).hasMessageContaining("call the entry instead");
    assertThatThrownBy(() -> object.run(open::requeue)).hasMessageContaining("outside an entry");
    assertThatThrownBy(() -> open.run(foreign::requeue)).hasMessageContaining("same protected");
    assertThatThrownBy(() -> open.run(() -> open.requeueCall(() -> 1)))
        .hasMessageContaining("use requeueRun");
    assertThatThrownBy(
            () ->
                open.call(
                    () -> {
                      open.requeueRun(() -> {});
                      return 1;
                    }))
        .hasMessageContaining("use requeueCall");
    assertThatThrownBy(() -> open.tryCall(() -> null)).hasMessageContaining("use tryRun");
    assertThat(object.toString()).isEqualTo("Protected store[free]");
  }

  @Test
  void functionsNeverSeeHalfABodyUnderInterruptsAndTimeouts() throws Exception {
    int[] pair = new int[2];
    AtomicInteger written = new AtomicInteger();
    Runnable write =
        () -> {
          pair[0]++;
          Thread.yield();
          pair[1]++;
        };
    Storm storm = new Storm();
    for (int i = 0; i < 6; i++) {
      storm.start(
          random -> {
            for (int round = 0; round < 600; round++) {
              assertThat(object.read(() -> pair[0] - yielding(pair)[1])).isZero();
              written.addAndGet(writes(write, Storm.moment(random)) ? 1 : 0);
            }
          });
    }
    storm.rage();
    assertThat(pair).containsOnly(written.get());
    assertThat(object.toString()).isEqualTo("Protected store[free]");
  }

  private static int[] yielding(int[] pair) {
    Thread.yield();
    return pair;
  }

  private boolean writes(Runnable write, Duration timeout) {
    try {
      return open.tryRun(write, timeout);
    } catch (InterruptedException e) {
      return false;
    }
  }
}
