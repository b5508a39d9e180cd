package dev.baton.check.catalogue;

import dev.baton.check.explore.Options;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line {@code // check FLAGS -- ARGUMENTS => RESULT|RESULT} of a program's header. */
record CheckLine(Path source, String words, List<Result> expected) {
  private static final Pattern LINE = Pattern.compile("(?m)^// check (.*?)\\s*=> (\\S+)$");

  static Stream<CheckLine> in(Path source) {
    try {
      return LINE.matcher(Files.readString(source))
          .results()
          .map(
              line ->
                  new CheckLine(
                      source,
                      line.group(1),
                      Stream.of(upper(line.group(2)).split("\\|")).map(Result::valueOf).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String mainClass() {
    return source.getFileName().toString().replace(".java", "");
  }

  List<String> arguments() {
    return split().dropWhile(word -> !word.equals("--")).skip(1).toList();
  }

  Options options(String... moreFlags) {
    List<String> flags = new ArrayList<>(List.of(moreFlags));
    split().takeWhile(word -> !word.equals("--")).forEach(flags::add);
    Options options =
        new Options(
            Fairness.valueOf(upper(take(flags, "--fairness", "weak"))),
            Waiting.valueOf(upper(take(flags, "--waiting", "any"))),
            flags.remove("--terminates"),
            flags.remove("--allow-races"),
            !flags.remove("--no-spurious-wakeups"),
            !flags.remove("--no-reduction"),
            false,
            Duration.parse("PT" + take(flags, "--time-limit", "300s")));
    if (!flags.isEmpty()) {
      throw new IllegalArgumentException(this + " has unknown flags " + flags);
    }
    return options;
  }

  private Stream<String> split() {
    return Stream.of(words.split(" ")).filter(word -> !word.isEmpty());
  }

  private static String take(List<String> flags, String flag, String otherwise) {
    int place = flags.indexOf(flag);
    if (place < 0) {
      return otherwise;
    }
    flags.remove(place);
    return flags.remove(place);
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return (mainClass() + " " + words).strip();
  }
}
