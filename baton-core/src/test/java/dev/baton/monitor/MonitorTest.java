package dev.baton.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import dev.baton.process.Task;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class MonitorTest {
  private final List<String> order = new ArrayList<>();
  private final List<Call<Boolean>> calls = new ArrayList<>();
  private Monitor monitor = new Monitor("table");
  private Condition condition = monitor.newCondition("ready");

  private void use(Signalling signalling) {
    monitor = new Monitor(signalling);
    condition = monitor.newCondition();
  }

  private Call<Boolean> queued(String name, Task<InterruptedException> first) {
    Call<Boolean> call =
        Call.waitingTo(
            () ->
                monitor.run(
                    () -> {
                      first.run();
                      order.add(name);
                    }));
    calls.add(call);
    return call;
  }

  /** The order of two waiters, one process that is entering, and a signaller. */
  private String orderAfter(Runnable signal) throws Exception {
    queued("W1", condition::await);
    queued("W2", condition::await);
    monitor.run(
        () -> {
          queued("E", () -> {});
          signal.run();
          order.add("S");
        });
    monitor.run(condition::signalAll);
    return finalOrder();
  }

  private String finalOrder() throws Exception {
    for (Call<Boolean> call : calls) {
      call.result();
    }
    return String.join(" ", order);
  }

  @ParameterizedTest
  @CsvSource({
    "CONTINUE, S E W1 W2",
    "URGENT_WAIT, W1 S E W2",
    "WAIT, W1 E S W2",
    "WAITERS_FIRST, S W1 E W2"
  })
  void aSignalFollowsTheDiscipline(Signalling signalling, String expected) throws Exception {
    use(signalling);
    assertThat(orderAfter(condition::signal)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "CONTINUE, S E W1 W2",
    "URGENT_WAIT, W1 W2 S E",
    "WAIT, W1 W2 E S",
    "WAITERS_FIRST, S W1 W2 E"
  })
  void signalAllFollowsTheDiscipline(Signalling signalling, String expected) throws Exception {
    use(signalling);
    assertThat(orderAfter(condition::signalAll)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "CONTINUE, S E W1 W2",
    "URGENT_WAIT, S W1 E W2",
    "WAIT, S W1 E W2",
    "WAITERS_FIRST, S W1 E W2"
  })
  void aSignalOnLeavingNeverStopsTheSignaller(Signalling signalling, String expected)
      throws Exception {
    use(signalling);
    assertThat(orderAfter(condition::signalOnLeave)).isEqualTo(expected);
  }

  @Test
  void underContinueASignalledWaiterIsAheadOfLaterArrivals() throws Exception {
    queued("W", condition::await);
    monitor.run(
        () -> {
          condition.signal();
          queued("E", () -> {});
        });
    assertThat(finalOrder()).isEqualTo("W E");
  }

  @Test
  void urgentSignallersResumeInTheOrderOfTheirSignals() throws Exception {
    use(Signalling.URGENT_WAIT);
    queued(
        "second",
        () -> {
          condition.await();
          condition.signal();
        });
    queued("third", condition::await);
    monitor.run(
        () -> {
          condition.signal();
          order.add("first");
        });
    assertThat(finalOrder()).isEqualTo("third first second");
  }

  @Test
  void theLowestPriorityIsSignalledFirstAndEqualsKeepTheirOrder() throws Exception {
    record Waiter(String name, long priority, Call<Boolean> call) {}
    long[] priorities = {Long.MIN_VALUE, -1, 0, 5, 6, Long.MAX_VALUE};
    Random random = new Random(1);
    List<Waiter> waiters = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      long priority = priorities[random.nextInt(priorities.length)];
      waiters.add(new Waiter("w" + i, priority, queued("w" + i, () -> condition.await(priority))));
      if (random.nextInt(3) == 0) {
        Call<Boolean> leaver = waiters.remove(random.nextInt(waiters.size())).call();
        calls.remove(leaver);
        leaver.interruptAndSeeItThrow();
      }
    }
    waiters.sort(Comparator.comparingLong(Waiter::priority));
    for (Waiter next : waiters) {
      assertThat(monitor.call(condition::firstPriority)).hasValue(next.priority());
      monitor.run(condition::signal);
    }
    assertThat(finalOrder().split(" "))
        .containsExactlyElementsOf(waiters.stream().map(Waiter::name).toList());
    assertThat(monitor.call(condition::firstPriority)).isEmpty();
  }

  @Test
  void aSignalThatNobodyHearsIsForgotten() throws Exception {
    monitor.run(condition::signal);
    assertThat(condition.isEmpty()).isTrue();
    Call<Boolean> waiter = queued("W", condition::await);
    assertThat(condition.isEmpty()).isFalse();
    assertThat(monitor.toString()).startsWith("Monitor table[free, conditions: Condition ready[");
    waiter.interruptAndSeeItThrow();
    assertThat(condition.isEmpty()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptedWaiterStillHearsASignalOnItsWayBack(Signalling signalling) throws Exception {
    use(signalling);
    Call<Boolean> waiter =
        queued(
            "W",
            () -> {
              condition.await();
              assertThat(Thread.interrupted()).isTrue();
            });
    monitor.run(
        () -> {
          waiter.thread().interrupt();
          Call.until(() -> monitor.toString().contains("entering"));
          assertThat(condition.isEmpty()).isFalse();
          condition.signal();
        });
    assertThat(finalOrder()).isEqualTo("W");
    assertThat(monitor.tryEnter()).isTrue();
  }

  @Test
  void leavingHandsTheMonitorOverSoThatNobodyCanSlipIn() throws Exception {
    monitor.enter();
    queued("E", () -> {});
    monitor.leave();
    monitor.tryRun(() -> assertThat(order).containsExactly("E"));
    assertThat(finalOrder()).isEqualTo("E");
  }

  @Test
  void misuseThrowsAtOnceAndSaysWhatToDo() throws Exception {
    for (Task<?> outside :
        List.<Task<?>>of(
            monitor::leave,
            condition::await,
            condition::signal,
            condition::signalAll,
            condition::signalOnLeave,
            condition::firstPriority)) {
      assertThatThrownBy(outside::run)
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("outside Monitor table: call it in run");
    }
    monitor.enter();
    for (Task<?> again :
        List.<Task<?>>of(
            monitor::enter, monitor::tryEnter, () -> monitor.tryEnter(Duration.ZERO))) {
      assertThatThrownBy(again::run).hasMessageContaining("not reentrant");
    }
    monitor.leave();
  }

  @Test
  void anOperationsExceptionReachesItsCallerAndFreesTheMonitor() {
    IOException failure = new IOException();
    assertThatThrownBy(
            () ->
                monitor.call(
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(monitor.tryEnter()).isTrue();
  }

  @Test
  void theInvariantIsTestedOnEveryWayOut() throws Exception {
    use(Signalling.URGENT_WAIT);
    monitor.invariant("quiet", () -> !order.contains("noise"));
    queued("W", condition::await);
    monitor.enter();
    order.add("noise");
    for (Task<?> exit : List.<Task<?>>of(condition::await, condition::signal, monitor::leave)) {
      assertThatThrownBy(exit::run)
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("quiet");
    }
    assertThatThrownBy(
            () ->
                monitor.run(
                    () -> {
                      throw new IOException("own");
                    }))
        .isInstanceOf(AssertionError.class)
        .hasSuppressedException(new IOException("own"));
    monitor.run(
        () -> {
          order.clear();
          condition.signal();
        });
    assertThat(finalOrder()).isEqualTo("W");
  }

  @Test
  void waitsThatTimeOutLeaveNothingBehind() throws Exception {
    queued("W", condition::await);
    monitor.enter();
    long before = Call.liveBytes();
    for (int i = 0; i < 200_000; i++) {
      assertThat(condition.tryAwait(i, Duration.ofNanos(1))).isFalse();
    }
    Call.start(
            () -> {
              for (int i = 0; i < 200_000; i++) {
                assertThat(monitor.tryEnter(Duration.ofNanos(1))).isFalse();
              }
              return true;
            })
        .result();
    assertThat(Call.liveBytes() - before).isLessThan(2_000_000);
    condition.signal();
    monitor.leave();
    assertThat(finalOrder()).isEqualTo("W");
  }

  /** A semaphore that passes the baton: one lost or doubled signal loses or doubles a permit. */
  @ParameterizedTest
  @EnumSource
  void permitsAreNeitherLostNorDoubledUnderInterruptsAndTimeouts(Signalling signalling)
      throws Exception {
    use(signalling);
    int[] free = {2};
    int[] entries = {0};
    AtomicInteger counted = new AtomicInteger();
    AtomicInteger holding = new AtomicInteger();
    Storm storm = new Storm();
    for (int i = 0; i < 6; i++) {
      storm.start(
          random -> {
            for (int got = 0; got < 400; ) {
              if (acquire(free, entries, counted, random)) {
                got++;
                assertThat(holding.incrementAndGet()).isLessThanOrEqualTo(2);
                Thread.yield();
                holding.decrementAndGet();
                release(free, random);
              }
            }
          });
    }
    storm.rage();
    assertThat(free[0]).isEqualTo(2);
    assertThat(entries[0]).isEqualTo(counted.get());
    assertThat(monitor.toString()).endsWith("[free]");
  }

  private boolean acquire(int[] free, int[] entries, AtomicInteger counted, Random random) {
    try {
      return monitor
          .tryCall(
              () -> {
                entries[0]++;
                counted.incrementAndGet();
                if (free[0] == 0) {
                  return condition.tryAwait(random.nextInt(3), Storm.moment(random));
                }
                free[0]--;
                return true;
              },
              Storm.moment(random))
          .orElse(false);
    } catch (InterruptedException e) {
      return false;
    }
  }

  private void release(int[] free, Random random) {
    try {
      monitor.run(
          () -> {
            if (condition.isEmpty()) {
              free[0]++;
            } else if (random.nextBoolean()) {
              condition.signal();
            } else {
              condition.signalOnLeave();
            }
          });
    } catch (InterruptedException e) {
      release(free, random);
    }
  }
}
