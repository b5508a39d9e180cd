package dev.baton.check.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Keeps the table in docs/catalogue.md true. With {@code -Dbaton.regenerate} it writes the table
 * anew, with a row for each check line of each program that it names, and keeps the claims.
 */
class CatalogueTest {
  private static final Path PAGE = Programs.ROOT.resolve("docs/catalogue.md");
  private static final String ROW = "| [";
  private static final Pattern LINK = Pattern.compile("(?m)^\\| \\[\\w+]\\(\\.\\./([^)]+)\\)");

  /** These stop the search, so their counts say nothing of the program's size. */
  private static final Set<Result> UNSAFE =
      Set.of(Result.ASSERTION, Result.EXCEPTION, Result.DEADLOCK, Result.RACE);

  private static Programs programs;
  private static List<CheckLine> lines;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    List<Path> sources =
        LINK.matcher(Files.readString(PAGE))
            .results()
            .map(link -> Programs.ROOT.resolve(link.group(1)))
            .distinct()
            .toList();
    assertThat(sources).allMatch(source -> CheckLine.in(source).findAny().isPresent());
    programs = Programs.compile(sources, classes);
    lines = sources.stream().flatMap(CheckLine::in).toList();
  }

  @Test
  void theTableSaysWhatBatonFinds() throws IOException {
    List<String> page = new ArrayList<>(Files.readAllLines(PAGE));
    List<String> oldRows = page.stream().filter(text -> text.startsWith(ROW)).toList();
    Map<String, String> claims = new HashMap<>();
    oldRows.stream()
        .map(row -> row.split("\\|"))
        .forEach(cells -> claims.put(cells[1].strip(), cells[2].strip()));

    List<String> faults = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (CheckLine line : lines) {
      Report report = programs.check(line);
      if (!line.expected().contains(report.result())) {
        faults.add(line + " is " + report.result() + ": " + report.summary());
      }
      String claim = claims.getOrDefault(label(line), "");
      if (claim.isEmpty()) {
        faults.add(line + " has no claim in " + PAGE);
      }
      rows.add(row(line, claim, report));
    }

    if (Boolean.getBoolean("baton.regenerate")) {
      int first = page.indexOf(oldRows.getFirst());
      page.removeAll(oldRows);
      page.addAll(first, rows);
      Files.write(PAGE, page);
    } else {
      assertThat(oldRows)
          .as("the table in %s; -Dbaton.regenerate rewrites it", PAGE)
          .containsExactlyElementsOf(rows);
    }
    assertThat(faults).isEmpty();
  }

  @Tag("long")
  @ParameterizedTest
  @FieldSource("lines")
  void theResultIsTheSameWithoutReduction(CheckLine line) {
    Report report = programs.check(line, "--no-reduction");
    assertThat(report.result()).as(report.summary()).isIn(line.expected());
  }

  private static String label(CheckLine line) {
    String link = "[%s](%s)".formatted(line.mainClass(), line.source()).replace('\\', '/');
    return line.words().isEmpty() ? link : link + " `" + line.words() + "`";
  }

  private static String row(CheckLine line, String claim, Report report) {
    return "| %s | %s | %s | %s |"
        .formatted(
            label(line),
            claim,
            report.result().name().toLowerCase(Locale.ROOT),
            UNSAFE.contains(report.result())
                ? "–"
                : String.format(Locale.ROOT, "%,d", report.states()));
  }
}
