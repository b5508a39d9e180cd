package dev.baton.proof;

import dev.baton.check.report.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tables of docs/library-proof.md. Each stands between two comments, the first with its name.
 */
final class Page {
  static final Path FILE = Project.ROOT.resolve("docs/library-proof.md");

  private static final Pattern TABLE = Pattern.compile("(?s)(<!-- table: (\\S+) -->\n).*?(<!--)");

  private final Map<String, StringBuilder> tables = new LinkedHashMap<>();
  private int scenarios;
  private int faults;
  private long states;

  /** How a scenario's row begins. */
  static String cells(Scenario scenario) {
    return "| %s | %s | `%s` | %s |"
        .formatted(
            scenario.name(),
            scenario.parameter(),
            scenario.script().replace("|", "\\|"),
            scenario.depth().label);
  }

  void add(Scenario scenario, Report real, Report models) {
    scenarios++;
    states += real.states();
    addRow(
        scenario.kind(),
        "| Scenario | With | Script | Build | States | With models |",
        "%s %s | %s |".formatted(cells(scenario), number(real.states()), number(models.states())));
  }

  void add(Fault fault, Report report) {
    faults++;
    String file = fault.file().replaceAll(".*/|\\.java", "");
    String result = report.result().name().toLowerCase(Locale.ROOT);
    addRow(
        "faults",
        "| Fault | In | Caught by | As |",
        "| %s | `%s` | %s | %s |".formatted(fault.name(), file, fault.scenario(), result));
  }

  /** A program that is no script. */
  void add(String table, String program, Report report) {
    addRow(
        table, "| Program | States |", "| %s | %s |".formatted(program, number(report.states())));
  }

  private void addRow(String table, String heading, String row) {
    String rule = heading.replaceAll("[^|]+", " --- ");
    tables.computeIfAbsent(table, _ -> new StringBuilder(heading + "\n" + rule + "\n"));
    tables.get(table).append(row).append('\n');
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Rewrites the tables, unless something has failed or was left out. */
  void writeIfComplete() {
    if (scenarios < Scenario.ALL.size() || faults < Fault.ALL.size()) {
      return;
    }
    String totals =
        "The last run verified %d scenarios with %s states, and caught %d of %d seeded faults.\n";
    tables.put(
        "totals",
        new StringBuilder(totals.formatted(scenarios, number(states), faults, Fault.ALL.size())));
    String page =
        TABLE
            .matcher(Project.read(FILE))
            .replaceAll(
                place -> {
                  StringBuilder table = tables.remove(place.group(2));
                  String rows = table == null ? "Not verified.\n" : table.toString();
                  return "$1" + Matcher.quoteReplacement(rows) + "$3";
                });
    if (!tables.isEmpty()) {
      throw new IllegalStateException(FILE + " has no place for the tables " + tables.keySet());
    }
    Project.write(FILE, page.getBytes(StandardCharsets.UTF_8));
  }
}
