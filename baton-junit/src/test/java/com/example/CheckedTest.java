package com.example;

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import dev.baton.junit.Checked;
import dev.baton.spec.Spec;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;

/** Tests that must pass. Each attribute is shown to change a result. */
class CheckedTest {
  private AtomicInteger counter;
  private int plain;
  private boolean ready;

  @BeforeEach
  void startAtTen() {
    counter = new AtomicInteger(10);
  }

  @Checked
  void bothAssertionLibrariesWork() throws Exception {
    par(counter::incrementAndGet, counter::incrementAndGet);

    assertEquals(12, counter.get());
    assertThat(counter.get()).isEqualTo(12);
  }

  @Checked(expect = Result.RACE)
  void aRaceIsReported() throws Exception {
    par(() -> plain++, () -> plain++);
  }

  @Checked(allowRaces = true, expect = Result.ASSERTION)
  void anAllowedRaceLosesAnUpdate() throws Exception {
    par(() -> plain++, () -> plain++);

    assertEquals(2, plain);
  }

  @Checked(expect = Result.ASSERTION, reduction = false)
  void aWaitMayEndWithoutCause() throws Exception {
    par(this::awaitOnce, this::announce);
  }

  @Checked(spuriousWakeups = false)
  void unlessThatIsRuledOut() throws Exception {
    par(this::awaitOnce, this::announce);
  }

  @Checked(fairness = Fairness.STRONG)
  void aLockIsFairToAStronglyFairScheduler() throws Exception {
    competeForALock();
  }

  @Checked(expect = Result.STARVATION)
  void butNotToAWeaklyFairOne() throws Exception {
    competeForALock();
  }

  @Checked(fairness = Fairness.STRONG, terminates = true, expect = Result.LIVELOCK)
  void itsUsersNeverEnd() throws Exception {
    competeForALock();
  }

  @Checked(fairness = Fairness.STRONG, waiting = Waiting.FIFO, expect = Result.OVERTAKING)
  void andPassOneAnother() throws Exception {
    competeForALock();
  }

  @Checked(bounded = true, timeLimitSeconds = 1)
  void aBoundedSearchMayStopShort() {
    while (true) {
      counter.incrementAndGet();
    }
  }

  private synchronized void awaitOnce() throws InterruptedException {
    if (!ready) {
      wait();
    }
    assert ready;
  }

  private synchronized void announce() {
    ready = true;
    notifyAll();
  }

  private void competeForALock() throws Exception {
    AtomicBoolean inLine = new AtomicBoolean();
    parfor(
        0,
        2,
        _ -> {
          while (true) {
            Spec.request();
            inLine.set(true);
            synchronized (this) {
              Spec.critical();
            }
          }
        });
  }
}
