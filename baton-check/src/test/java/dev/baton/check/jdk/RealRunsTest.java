package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs programs many times on the real JVM, for the classes whose own code the checker cannot run.
 * Chance decides which outcomes are seen, but each that is must be among the checker's.
 */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealRunsTest {
  /** Other values give the long test other programs. */
  private static final int ROUND = Integer.getInteger("baton.round", 0);

  private static final int SEEDS_A_ROUND = 60;

  @ParameterizedTest
  @EnumSource
  void checkerFindsEveryRealOutcome(Scene scene) throws Exception {
    for (int seed = 0; seed < 3; seed++) {
      compare(scene, seed, 30);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void checkerFindsEveryRealOutcomeOfManyMorePrograms(Scene scene) throws Exception {
    for (int seed = 0; seed < SEEDS_A_ROUND; seed++) {
      compare(scene, ROUND * SEEDS_A_ROUND + seed, 300);
    }
  }

  private static void compare(Scene scene, int seed, int runs) throws Exception {
    Report report = Checks.check(Play.class, true, List.of(), scene.name(), "" + seed);
    assertThat(report.result())
        .as("seed %d: %s", seed, report.summary())
        .isEqualTo(Result.VERIFIED);

    Set<String> seen = new TreeSet<>();
    for (int run = 0; run < runs; run++) {
      seen.add(Play.outcomeOf(scene, seed, RealRunsTest::dawdle));
    }
    report.outcomes().forEach(seen::remove);
    assertThat(seen).as("real outcomes of seed %d that the checker lacks", seed).isEmpty();
  }

  /** Lets other threads get ahead, or not. It leaves the interrupt flag and the permit alone. */
  private static void dawdle() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    if (random.nextInt(3) == 0) {
      Thread.yield();
    }
    for (int spins = random.nextInt(1 << random.nextInt(13)); spins > 0; spins--) {
      Thread.onSpinWait();
    }
  }
}
