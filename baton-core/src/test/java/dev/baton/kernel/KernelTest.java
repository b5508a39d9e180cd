package dev.baton.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.process.Processes;
import dev.baton.process.Task;
import dev.baton.sync.Semaphore;
import dev.baton.sync.Single;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class KernelTest {
  @Test
  void timeoutsOfAnySizeAndSign() {
    assertThat(Timeouts.nanos(Duration.ofSeconds(Long.MAX_VALUE))).isEqualTo(Timeouts.FOREVER);
    assertThat(Timeouts.nanos(Duration.ofSeconds(9_223_372_036L, 999_999_999)))
        .isEqualTo(Timeouts.FOREVER);
    assertThat(Timeouts.nanos(Duration.ofSeconds(Long.MIN_VALUE))).isZero();
    assertThat(Timeouts.nanos(Duration.ofNanos(-1))).isZero();
    assertThat(Timeouts.nanos(Duration.ofMillis(1500))).isEqualTo(1_500_000_000L);
  }

  @Test
  void aWaiterThatGaveUpCannotBeDecided() throws Exception {
    Waiter waiter = Waiter.create(this, "test");
    assertThat(waiter.await(1)).isNull();
    assertThat(waiter.decide("late")).isFalse();
    assertThat(waiter.claim()).isFalse();
  }

  @Test
  void aClaimedWaiterOutlastsAnInterruptAndKeepsIt() throws Exception {
    CompletableFuture<Waiter> made = new CompletableFuture<>();
    Call<List<Object>> call =
        Call.waiting(
            () -> {
              made.complete(Waiter.create(this, "test"));
              return List.of(made.join().await(Timeouts.FOREVER), Thread.interrupted());
            });
    assertThat(made.get().claim()).isTrue();
    call.thread().interrupt();
    Call.until(() -> !call.thread().isInterrupted());
    made.get().finish("result");
    assertThat(call.result()).containsExactly("result", true);
  }

  @Test
  void aRousedWaiterParksAgainAndIsStillWoken() throws Exception {
    CompletableFuture<Waiter> made = new CompletableFuture<>();
    Call<Object> call =
        Call.waiting(
            () -> {
              made.complete(Waiter.create(this, "test"));
              return made.join().await(Timeouts.FOREVER);
            });
    Waiter waiter = made.get();
    waiter.rouse();
    Call.until(() -> waiter.isAsleep() && Sleepers.needsHelp(waiter));
    Waiters.end(waiter, "result");
    assertThat(call.result()).isEqualTo("result");
  }

  @Test
  void theGateExcludesEvenWhenItsHolderLosesItsProcessor() throws Exception {
    Gate gate = new Gate();
    int[] count = {0};
    Storm storm = new Storm();
    for (int i = 0; i < 8; i++) {
      storm.start(
          random -> {
            for (int round = 0; round < 5_000; round++) {
              gate.lock();
              int seen = count[0];
              if (round % 1_000 == 0) {
                Thread.yield();
              }
              count[0] = seen + 1;
              gate.unlock();
            }
          });
    }
    storm.rage();
    assertThat(count[0]).isEqualTo(40_000);
  }

  @Test
  void takingAGateTwiceThrows() {
    Gate gate = new Gate();
    gate.lock();
    assertThatThrownBy(gate::lock).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void everyWaitInsideAnActionThrowsAndLeavesNoTrace() throws Exception {
    Semaphore semaphore = new Semaphore("s", 0);
    Channel<String> channel = Channel.synchronous("c");
    Single<String> single = new Single<>("v");
    List<Task<?>> waits =
        List.of(
            semaphore::acquire,
            () -> semaphore.tryAcquire(Duration.ofDays(1)),
            channel::receive,
            () -> channel.send("x"),
            single::get,
            () -> Select.first(channel.onReceive()),
            () -> Processes.par(() -> {}),
            () -> Processes.spawn(() -> {}).join());
    int outer = Self.current().beginAction(Action.ATOMIC);
    try {
      for (Task<?> wait : waits) {
        assertThatThrownBy(wait::run).hasMessageContaining("cannot wait inside an atomic action");
      }
      semaphore.release();
      semaphore.acquire();
    } finally {
      Self.current().endAction(outer);
    }
    assertThat(semaphore + " " + channel + " " + single)
        .isEqualTo("Semaphore s[0 free] Channel c[0 buffered] Single v[unset]");
  }
}
