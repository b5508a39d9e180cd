package dev.baton.bench;

import dev.baton.bench.Results.Score;
import dev.baton.bench.Row.Entrant;
import dev.baton.bench.Row.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs the cells under JMH. */
final class Trials {
  /** Below this ratio one fork cannot tell on which side of the floor a cell lies. */
  private static final double CLEAR_OF_THE_FLOOR = 1.3;

  private static final int FORKS_IN_DOUBT = 3;

  private Trials() {}

  /** Measures every ROW/SUBJECT/THREADS in which the filter is found. */
  static Results measure(Pattern filter) throws RunnerException, IOException {
    Results results = new Results(machine());
    List<String> crews = new ArrayList<>(Results.CREWS);
    crews.add(Results.ALONE);
    for (Row row : Row.ALL) {
      for (String crew : crews) {
        List<Entrant> entrants =
            row.entrants().stream()
                .filter(entrant -> filter.matcher(row.subject(entrant) + "/" + crew).find())
                .filter(entrant -> !crew.equals(Results.ALONE) || runsAlone(row, entrant))
                .toList();
        measureCell(row, crew, entrants, results);
      }
    }
    return results;
  }

  /** A cell's entrants run one straight after another, so that a drift affects them alike. */
  private static void measureCell(Row row, String crew, List<Entrant> entrants, Results results)
      throws RunnerException {
    Map<Entrant, List<Score>> forks = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      fork(row, crew, entrant, forks.computeIfAbsent(entrant, _ -> new ArrayList<>()), results);
    }
    if (!crew.equals(Results.ALONE) && results.ratio(row, Role.PEER, crew) < CLEAR_OF_THE_FLOOR) {
      forks.keySet().removeIf(entrant -> entrant.role() == Role.UNFAIR);
      for (int round = 1; round < FORKS_IN_DOUBT; round++) {
        for (var each : forks.entrySet()) {
          fork(row, crew, each.getKey(), each.getValue(), results);
        }
      }
    }
  }

  private static void fork(
      Row row, String crew, Entrant entrant, List<Score> forks, Results results)
      throws RunnerException {
    String subject = row.subject(entrant);
    forks.add(crew.equals(Results.ALONE) ? alone(subject) : contended(subject, crew));
    results.put(subject + "/" + crew, Score.ofForks(forks));
    System.err.println(Results.line(subject + "/" + crew, forks.getLast()));
  }

  private static boolean runsAlone(Row row, Entrant entrant) {
    return !row.twin().isEmpty()
        && (entrant.role() == Role.BATON || entrant.name().equals(row.twin()));
  }

  private static Score contended(String subject, String crew) throws RunnerException {
    RunResult run =
        new Runner(options(Contended.class, subject).param("crew", crew).build()).runSingle();
    return score(secondary(run, "operations"), Double.NaN);
  }

  private static Score alone(String subject) throws RunnerException {
    RunResult run =
        new Runner(options(Alone.class, subject).addProfiler(GCProfiler.class).build()).runSingle();
    return score(run.getPrimaryResult(), secondary(run, "gc.alloc.rate.norm").getScore());
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, String subject) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .param("subject", subject)
        .jvmArgsAppend("-Xms1g", "-Xmx1g", "-Xmn128m")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Result<?> secondary(RunResult run, String name) throws RunnerException {
    Result<?> result = run.getSecondaryResults().get(name);
    if (result == null) {
      throw new RunnerException("JMH reported no " + name);
    }
    return result;
  }

  private static Score score(Result<?> result, double bytes) {
    Statistics iterations = result.getStatistics();
    return new Score(iterations.getPercentile(50), iterations.getMin(), iterations.getMax(), bytes);
  }

  private static String machine() throws IOException {
    Path cpuinfo = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(cpuinfo) ? Files.readAllLines(cpuinfo) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return "%d cores (%s), %s, JDK %s"
        .formatted(
            Runtime.getRuntime().availableProcessors(),
            processor,
            System.getProperty("os.name"),
            System.getProperty("java.version"));
  }
}
