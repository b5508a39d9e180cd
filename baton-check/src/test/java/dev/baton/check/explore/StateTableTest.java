package dev.baton.check.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.vm.Fingerprint;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StateTableTest {
  private static final int STATES = 200_000;

  @Test
  void statesThatDifferInOneHalfAloneAreKeptApart() {
    StateTable table = new StateTable();

    assertThat(table.add(new Fingerprint(1, 2))).isEqualTo(~0);
    assertThat(table.add(new Fingerprint(1, 3))).isEqualTo(~1);
    assertThat(table.add(new Fingerprint(0, 2))).isEqualTo(~2);
    assertThat(table.add(new Fingerprint(1, 3))).isEqualTo(1);
  }

  @Test
  void ofTwoThreadsThatAddAStateExactlyOneIsToldThatItIsNew() throws Exception {
    StateTable table = new StateTable();
    Callable<int[]> addAll =
        () -> new Random(1).longs(STATES).mapToInt(n -> table.add(new Fingerprint(n, n))).toArray();

    try (var pool = Executors.newFixedThreadPool(2)) {
      var answers = pool.invokeAll(List.of(addAll, addAll));
      int[] first = answers.get(0).get();
      int[] complements = Arrays.stream(answers.get(1).get()).map(number -> ~number).toArray();

      assertThat(first).isEqualTo(complements);
      assertThat(Arrays.stream(first).map(number -> Math.max(number, ~number)).sorted().toArray())
          .isEqualTo(IntStream.range(0, STATES).toArray());
    }
  }
}
