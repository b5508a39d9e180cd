package dev.baton.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SemaphoreTest {
  private final Semaphore semaphore = new Semaphore("forks", 0);

  @Test
  void aReleaseThatRacesAnInterruptGoesToOneOfTheFirstTwo() throws Exception {
    for (int round = 0; round < 200; round++) {
      Call<Boolean> first = Call.waitingTo(semaphore::acquire);
      Call<Boolean> second = Call.waitingTo(semaphore::acquire);
      first.thread().interrupt();
      for (int spin = 0; spin < round * 5; spin++) {
        Thread.onSpinWait();
      }
      semaphore.release();
      first.thread().join();
      if (first.outcome().state() == java.util.concurrent.Future.State.SUCCESS) {
        second.interruptAndSeeItThrow();
      } else {
        assertThat(first.failure()).isInstanceOf(InterruptedException.class);
        assertThat(second.result()).isTrue();
      }
      assertThat(semaphore.available()).isZero();
    }
  }

  @Test
  void whenALargeDemandIsInterruptedTheOneBehindItGoesOn() throws Exception {
    semaphore.release();
    Call<Boolean> large = Call.waitingTo(() -> semaphore.acquire(2));
    Call<Boolean> small = Call.waitingTo(semaphore::acquire);
    assertThat(semaphore.tryAcquire()).as("no overtaking").isFalse();
    assertThat(semaphore.available()).isOne();
    large.interruptAndSeeItThrow();
    assertThat(small.result()).isTrue();
  }

  @Test
  void whenALargeDemandTimesOutTheOneBehindItGoesOn() throws Exception {
    semaphore.release();
    Call<Boolean> large = Call.start(() -> semaphore.tryAcquire(2, Duration.ofMillis(50)));
    Call.until(() -> semaphore.toString().contains("waiting") || large.outcome().isDone());
    semaphore.acquire();
    assertThat(large.result()).isFalse();
  }

  @Test
  void oneReleaseServesAsManyAsItCanInOrder() throws Exception {
    Call<Boolean> two = Call.waitingTo(() -> semaphore.acquire(2));
    Call<Boolean> one = Call.waitingTo(semaphore::acquire);
    Call<Boolean> three = Call.waitingTo(() -> semaphore.acquire(3));
    Call<Boolean> last = Call.waitingTo(semaphore::acquire);
    semaphore.release(5);
    assertThat(two.result() && one.result()).isTrue();
    assertThat(semaphore.available()).isEqualTo(2);
    semaphore.release(2);
    assertThat(three.result() && last.result()).isTrue();
    assertThat(semaphore.available()).isZero();
  }

  @Test
  void manyShortTimeoutsDoNotLosePermits() throws Exception {
    AtomicInteger timeouts = new AtomicInteger();
    List<Call<Boolean>> calls = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      calls.add(
          Call.start(
              Call.kind(i),
              () -> {
                while (!semaphore.tryAcquire(Duration.ofNanos(1_000))) {
                  timeouts.incrementAndGet();
                }
                return true;
              }));
    }
    Call.until(() -> timeouts.get() > 5_000);
    semaphore.release(16);
    for (Call<Boolean> call : calls) {
      assertThat(call.result()).isTrue();
    }
    assertThat(semaphore).hasToString("Semaphore forks[0 free]");
  }

  @Test
  void permitsAreConservedUnderInterruptsAndTimeouts() throws Exception {
    semaphore.release(4);
    AtomicInteger held = new AtomicInteger();
    Storm storm = new Storm();
    for (int i = 0; i < 8; i++) {
      storm.start(
          random -> {
            for (int granted = 0; granted < 3_000; ) {
              int count = 1 + random.nextInt(3);
              if (acquireSomehow(count, random)) {
                granted++;
                assertThat(held.addAndGet(count)).isLessThanOrEqualTo(4);
                if (random.nextInt(200) == 0) {
                  Thread.yield();
                }
                held.addAndGet(-count);
                semaphore.release(count);
              }
            }
          });
    }
    storm.rage();
    assertThat(semaphore).hasToString("Semaphore forks[4 free]");
  }

  private boolean acquireSomehow(int count, Random random) {
    try {
      return switch (random.nextInt(3)) {
        case 0 -> semaphore.tryAcquire(count);
        case 1 -> semaphore.tryAcquire(count, Storm.moment(random));
        default -> {
          semaphore.acquire(count);
          yield true;
        }
      };
    } catch (InterruptedException e) {
      return false;
    }
  }

  @Test
  void timeoutsOfAnySize() throws Exception {
    assertThat(semaphore.tryAcquire(Duration.ZERO)).isFalse();
    assertThat(semaphore.tryAcquire(Duration.ofSeconds(Long.MIN_VALUE))).isFalse();
    Call<Boolean> call =
        Call.waiting(() -> semaphore.tryAcquire(Duration.ofSeconds(Long.MAX_VALUE)));
    semaphore.release(2);
    assertThat(call.result()).isTrue();
    assertThat(semaphore.tryAcquire(Duration.ofDays(-1))).isTrue();
  }

  @Test
  void countsAreNotNegativeAndDoNotWrap() {
    assertThatThrownBy(() -> new Semaphore(-1)).hasMessageContaining("negative: -1");
    assertThatThrownBy(() -> semaphore.acquire(-1)).hasMessageContaining("negative");
    assertThatThrownBy(() -> semaphore.release(-1)).hasMessageContaining("negative");
    semaphore.release(Integer.MAX_VALUE);
    semaphore.release(Integer.MAX_VALUE);
    assertThat(semaphore.available()).isEqualTo(2L * Integer.MAX_VALUE);
  }
}
