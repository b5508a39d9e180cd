package dev.baton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.openjdk.jmh.runner.RunnerException;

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
        Results results = Trials.measure(Pattern.compile(""));
        results.write(DATA);
        publish(results);
      } else {
        Results results = Trials.measure(Pattern.compile(args[1]));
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
