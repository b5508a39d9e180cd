package dev.baton.cli;

import dev.baton.check.explore.Options;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what a check assumes and asks. */
final class SearchOptions {
  @Option(
      names = "--fairness",
      paramLabel = "none|weak|strong",
      completionCandidates = FairnessWords.class,
      description = "What is assumed of the scheduler. Default: weak.")
  private Fairness fairness = Options.DEFAULT.fairness();

  @Option(
      names = "--waiting",
      paramLabel = "any|linear|fifo",
      completionCandidates = WaitingWords.class,
      description = "A request may be overtaken freely (the default), once, or never.")
  private Waiting waiting = Options.DEFAULT.waiting();

  @Option(names = "--terminates", description = "Report an endless fair run as a livelock.")
  private boolean terminates;

  @Option(
      names = "--allow-races",
      description = "Try the interleavings of racing accesses instead of reporting the race.")
  private boolean allowRaces;

  @Option(
      names = "--no-spurious-wakeups",
      description = "Assume that wait, await and park never return without cause.")
  private boolean noSpuriousWakeups;

  @Option(
      names = "--no-reduction",
      description = "Also try interleavings that cannot change the result.")
  private boolean noReduction;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description = "Answer incomplete after this long, such as 500ms, 5m or 2h. Default: 90s.")
  private Duration timeLimit = Options.DEFAULT.timeLimit();

  /** Whether the user has asked for a search of another kind than a saved one. */
  boolean contradict(Options saved) {
    Options unsaid = Options.DEFAULT;
    return (fairness != unsaid.fairness() && fairness != saved.fairness())
        || (waiting != unsaid.waiting() && waiting != saved.waiting())
        || (terminates && !saved.terminates())
        || (allowRaces && !saved.allowRaces())
        || (noSpuriousWakeups && saved.spuriousWakeups())
        || (noReduction && saved.reduce());
  }

  Options withoutDiagram() {
    return options(false);
  }

  Options withDiagram() {
    return options(true);
  }

  private Options options(boolean diagram) {
    return new Options(
        fairness,
        waiting,
        terminates,
        allowRaces,
        !noSpuriousWakeups,
        !noReduction,
        diagram,
        timeLimit);
  }

  static final class FairnessWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("none", "weak", "strong").iterator();
    }
  }

  static final class WaitingWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("any", "linear", "fifo").iterator();
    }
  }

  static final class TimeConverter implements ITypeConverter<Duration> {
    private static final Pattern TIME = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(ms|s|m|h)?");
    private static final Duration LONGEST = Duration.ofDays(3650);

    @Override
    public Duration convert(String text) {
      Matcher time = TIME.matcher(text);
      if (!time.matches() || new BigDecimal(time.group(1)).signum() == 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a time above zero, such as 500ms, 90s, 5m or 2h");
      }
      long unit =
          switch (Objects.requireNonNullElse(time.group(2), "s")) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "m" -> 60_000;
            default -> 3_600_000;
          };
      double millis = Math.ceil(Double.parseDouble(time.group(1)) * (double) unit);
      return Duration.ofMillis(Math.min((long) millis, LONGEST.toMillis()));
    }
  }
}
