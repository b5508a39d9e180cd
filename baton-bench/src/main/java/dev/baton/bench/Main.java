package dev.baton.bench;

import dev.baton.bench.Results.Score;
import dev.baton.bench.Row.Entrant;
import dev.baton.bench.Row.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** What {@code bench/run} starts, in the project's root: "measure [FILTER]" or "report". */
public final class Main {
  private static final Path DATA = Path.of("bench/library.tsv");
  private static final Path PAGE = Path.of("docs/performance.md");
  private static final Path CHART = Path.of("docs/performance-library.svg");
  private static final String BEGIN = "<!-- begin: bench/run library -->\n";
  private static final String END = "<!-- end: bench/run library -->";

  private Main() {}

  public static void main(String[] args) throws RunnerException {
    try {
      if (args[0].equals("report")) {
        publish(Results.read(DATA));
      } else if (args.length == 1) {
        Results results = measure(Pattern.compile(""));
        results.write(DATA);
        publish(results);
      } else {
        Results results = measure(Pattern.compile(args[1]));
        if (results.isEmpty()) {
          List<String> rows = Row.ALL.stream().map(Row::name).toList();
          exit("no cell matches '" + args[1] + "'; the rows are " + rows);
        }
        System.out.print(Tables.of(results));
      }
    } catch (PatternSyntaxException e) {
      exit("the filter is no regular expression: " + e.getDescription());
    } catch (IOException e) {
      exit(e.toString());
    }
  }

  private static void exit(String problem) {
    System.err.println("bench: " + problem);
    System.exit(2);
  }

  /** A cell's entrants run one straight after another, so that a drift affects them alike. */
  private static Results measure(Pattern filter) throws RunnerException, IOException {
    Results results = new Results(machine());
    List<String> crews = new ArrayList<>(Results.CREWS);
    crews.add(Results.ALONE);
    for (Row row : Row.ALL) {
      for (String crew : crews) {
        for (Entrant entrant : row.entrants()) {
          String cell = row.subject(entrant) + "/" + crew;
          boolean alone = crew.equals(Results.ALONE);
          if (filter.matcher(cell).find() && (!alone || runsAlone(row, entrant))) {
            Score score =
                alone ? alone(row.subject(entrant)) : contended(row.subject(entrant), crew);
            results.put(cell, score);
            System.err.println(Results.line(cell, score));
          }
        }
      }
    }
    return results;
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

  private static void publish(Results results) throws IOException {
    String tables = Tables.of(results);
    System.out.print(tables);
    Files.writeString(CHART, Chart.of(results));
    String page = Files.readString(PAGE);
    int begin = page.indexOf(BEGIN);
    int end = page.indexOf(END, begin);
    if (begin < 0 || end < 0) {
      throw new IOException(PAGE + " lacks the lines " + BEGIN.strip() + " and " + END);
    }
    String picture = "![The ratios of the first table](" + CHART.getFileName() + ")\n\n";
    Files.writeString(
        PAGE, page.substring(0, begin) + BEGIN + picture + tables + page.substring(end));
  }
}
