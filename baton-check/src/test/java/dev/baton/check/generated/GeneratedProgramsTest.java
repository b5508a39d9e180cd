package dev.baton.check.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.explore.Compiled;
import dev.baton.check.generated.Statement.Kind;
import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The checker, with and without its reductions, against a naive search and against real threads.
 */
class GeneratedProgramsTest {
  private static final int REAL_RUNS = 10;

  @TempDir Path folder;

  private final Map<Result, Integer> tally = new EnumMap<>(Result.class);

  @Test
  void aFewAgree() throws Exception {
    compare(0, 45);
    assertThat(tally).containsKeys(Result.VERIFIED, Result.RACE, Result.DEADLOCK, Result.ASSERTION);
  }

  @Test
  @Tag("long")
  void manyAgree() throws Exception {
    compare(45, 900);
    assertThat(tally)
        .containsKeys(
            Result.VERIFIED, Result.RACE, Result.DEADLOCK, Result.ASSERTION, Result.LIVELOCK);
    assertThat(tally.get(Result.ASSERTION)).isGreaterThan(30);
    System.out.println("Generated programs that agree: " + tally);
  }

  private void compare(int from, int to) throws Exception {
    List<Sample> samples = IntStream.range(from, to).mapToObj(Sample::of).toList();
    Compiled compiled =
        Compiled.of(
            folder, samples.stream().collect(Collectors.toMap(Sample::className, Sample::toJava)));
    for (Sample sample : samples) {
      NaiveSearch naive;
      try {
        naive = new NaiveSearch(sample);
      } catch (NaiveSearch.TooLarge e) {
        continue;
      }
      Report report = compare(compiled, sample, naive, false);
      tally.merge(report.result(), 1, Integer::sum);
      if (naive.faults.contains(Result.RACE)) {
        compare(compiled, sample, naive, true);
      } else if (report.result() == Result.VERIFIED && !sample.uses(Kind.INTERRUPT)) {
        runForReal(sample, report);
      }
    }
    assertThat(tally.values().stream().mapToInt(count -> count).sum())
        .isGreaterThan(samples.size() / 2);
  }

  private static Report compare(
      Compiled compiled, Sample sample, NaiveSearch naive, boolean allowRaces) {
    Set<Result> possible = EnumSet.copyOf(naive.faults);
    possible.removeIf(fault -> fault == Result.RACE && allowRaces);
    if (possible.size() > 1) {
      possible.remove(Result.LIVELOCK); // Safety comes first.
    }
    if (possible.isEmpty()) {
      possible.add(Result.VERIFIED);
    }
    if (naive.faults.contains(Result.LIVELOCK) && sample.uses(Kind.SYNCHRONIZED)) {
      possible.add(Result.DEADLOCK); // A ring of waiting threads, beside one that spins.
    }
    Report report = null;
    for (boolean reduce : new boolean[] {false, true}) {
      report =
          compiled.check(
              sample.className(), Compiled.options(allowRaces, reduce, Duration.ofMinutes(2)));
      String story =
          "%s%nreduce %b, races %b: %s"
              .formatted(sample.toJava(), reduce, allowRaces, report.summary());
      assertThat(report.result()).as(story).isIn(possible);
      if (report.result() == Result.VERIFIED) {
        assertThat(report.outcomes()).as(story).containsExactlyInAnyOrderElementsOf(naive.outcomes);
      }
    }
    return report;
  }

  /** An argument makes each thread begin after a random delay. */
  private void runForReal(Sample sample, Report report) throws Exception {
    for (int run = 0; run < REAL_RUNS; run++) {
      try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        Object outcome =
            loader
                .loadClass(sample.className())
                .getMethod("run", String[].class)
                .invoke(null, (Object) new String[] {"delay"});
        assertThat(report.outcomes()).as(sample.toJava()).contains((String) outcome);
      }
    }
  }
}
