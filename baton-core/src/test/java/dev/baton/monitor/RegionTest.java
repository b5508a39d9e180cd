package dev.baton.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.kernel.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a region costs, counted in tests of guards. */
@Timeout(120)
class RegionTest {
  private static final int WAITERS = 100;

  private final Region<List<Integer>> region = new Region<>(new ArrayList<>());
  private int tests;
  private boolean open;

  private void queue(IntFunction<Predicate<List<Integer>>> guards) {
    for (int i = 0; i < WAITERS; i++) {
      int me = i;
      Call.waitingTo(() -> region.when(guards.apply(me)).run(served -> served.add(me)));
    }
  }

  private boolean isOpen() {
    tests++;
    return open;
  }

  @Test
  void guardsOfTheirOwnAreEachTestedOnceOnArrivalAndOnceForEachBody() {
    queue(me -> served -> isOpen());
    assertThat(tests).isEqualTo(WAITERS);
    region.run(served -> {});
    assertThat(tests).isEqualTo(2 * WAITERS);
    region.run(served -> open = true);
    assertThat(tests).isEqualTo(3 * WAITERS);
    assertServedInOrder();
  }

  @Test
  void onePredicateObjectIsTestedOnceForAllItsCalls() {
    Predicate<List<Integer>> shared = served -> isOpen();
    queue(me -> shared);
    tests = 0;
    region.run(served -> {});
    assertThat(tests).isOne();
    region.run(served -> open = true);
    assertServedInOrder();
  }

  @Test
  @Tag("long")
  void aBodyCostsOneTestForEachOfAHundredThousandGuards() throws Exception {
    int waiters = 100_000;
    for (int i = 0; i < waiters; i++) {
      int me = i;
      Call.start(() -> region.when(served -> isOpen()).call(served -> served.add(me)));
    }
    Call.until(() -> region.toString().contains(" and " + (waiters - 8) + " more]"));
    int bodies = 100;
    region.run(served -> tests = 0);
    long start = System.nanoTime();
    for (int i = 0; i < bodies; i++) {
      region.run(served -> {});
    }
    long nanos = (System.nanoTime() - start) / bodies;
    System.out.printf("Region: a body among 100,000 waiters' own guards: %d us%n", nanos / 1000);
    assertThat(tests).isEqualTo((bodies + 1) * waiters);
    region.run(served -> open = true);
    assertThat(region.<Integer>call(List::size)).isEqualTo(waiters);
  }

  private void assertServedInOrder() {
    List<Integer> served = region.call(List::copyOf);
    assertThat(served).isEqualTo(IntStream.range(0, WAITERS).boxed().toList());
  }
}
