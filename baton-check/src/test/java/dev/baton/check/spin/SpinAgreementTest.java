package dev.baton.check.spin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.baton.check.catalogue.Programs;
import dev.baton.check.explore.Options;
import dev.baton.check.report.Report;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Baton, with reductions and without, gives Spin's answers on generated programs. */
class SpinAgreementTest {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void agreesOnASlice() throws Exception {
    agreeOn(30);
  }

  @Test
  @Tag("long")
  void agreesOnSixHundred() throws Exception {
    agreeOn(600);
  }

  private void agreeOn(int count) throws Exception {
    assumeTrue(
        System.getenv("CI") != null || Spin.isInstalled(),
        "needs spin and gcc on the path: apt-get install spin");
    List<Twin> twins = IntStream.range(0, count).mapToObj(Generator::twin).toList();
    List<Path> sources = new ArrayList<>();
    for (Twin twin : twins) {
      sources.add(Files.writeString(folder.resolve(twin.name() + ".java"), twin.java()));
    }
    Programs programs = Programs.compile(sources, folder.resolve("classes"));

    Map<Result, Integer> tally = new EnumMap<>(Result.class);
    List<String> disagreements = new ArrayList<>();
    for (List<Twin> batch :
        twins.stream().gather(Gatherers.windowFixed(Spin.LARGEST_BATCH)).toList()) {
      Spin spin = new Spin(folder.resolve("spin-" + batch.getFirst().seed()), batch);
      for (Twin twin : batch) {
        Set<Result> answers = spin.judge(twin);
        for (boolean reduce : List.of(true, false)) {
          Report report = programs.check(twin.name(), options(reduce), List.of());
          tally.merge(report.result(), reduce ? 1 : 0, Integer::sum);
          if (!answers.contains(report.result())) {
            disagreements.add(
                "%s, reduced %s: Spin %s, Baton %s (%s)%n"
                    .formatted(twin.name(), reduce, answers, report.result(), report.summary()));
          }
        }
      }
    }

    System.out.println(count + " programs judged by Spin: " + tally);
    assertThat(disagreements).as("the programs are in " + folder).isEmpty();
    assertThat(tally)
        .containsOnlyKeys(
            Result.VERIFIED, Result.ASSERTION, Result.DEADLOCK, Result.LIVELOCK, Result.STARVATION)
        .allSatisfy((result, times) -> assertThat(times).isGreaterThan(count / 20));
  }

  /** Spin's fairness would force a spurious wake-up, so neither side has any. */
  private static Options options(boolean reduce) {
    return new Options(
        Fairness.WEAK, Waiting.ANY, false, false, false, reduce, false, Duration.ofMinutes(5));
  }
}
