package dev.baton.sync;

import static dev.baton.process.Processes.parfor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BarrierTest {
  private final Barrier barrier = new Barrier("phase", 3);

  @Test
  void needsAParty() throws Exception {
    assertThatIllegalArgumentException().isThrownBy(() -> new Barrier(0));
    assertThat(new Barrier(1).tryAwait()).isTrue();
  }

  @Test
  void oneWhoGivesUpIsReplacedAndTheOthersGoOnWaiting() throws Exception {
    Call<Boolean> stays = Call.waitingTo(barrier::await);
    Call.waitingTo(barrier::await).interruptAndSeeItThrow();
    assertThat(barrier.tryAwait()).isFalse();
    Call<Boolean> replacement = Call.waitingTo(barrier::await);
    assertThat(barrier.tryAwait()).isTrue();
    assertThat(stays.result() && replacement.result()).isTrue();
    assertThat(barrier).hasToString("Barrier phase[parties=3]");
  }

  @Test
  void moreCallersThanPartiesPassInGroups() throws Exception {
    parfor(0, 300, i -> barrier.await());
    assertThat(barrier).hasToString("Barrier phase[parties=3]");
  }

  @Test
  void allStayInOneRoundUnderInterruptsAndTimeouts() throws Exception {
    int[] rounds = new int[3];
    Storm storm = new Storm();
    for (int i = 0; i < 3; i++) {
      int me = i;
      storm.start(
          random -> {
            for (int round = 1; round <= 200; round++) {
              rounds[me] = round;
              pass(random);
              assertThat(rounds).containsOnly(round);
              pass(random);
            }
          });
    }
    storm.rage();
  }

  private void pass(Random random) {
    while (true) {
      try {
        if (barrier.tryAwait(Storm.moment(random).multipliedBy(20))) {
          return;
        }
      } catch (InterruptedException e) {
        // It has withdrawn, so come again.
      }
    }
  }
}
