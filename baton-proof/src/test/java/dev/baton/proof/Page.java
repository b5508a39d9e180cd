package dev.baton.proof;

import dev.baton.check.report.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the tables of a whole run to their own page, and its totals into the manual. */
final class Page {
  static final Path FILE = Project.ROOT.resolve("docs/internals/proof-results.md");

  private static final Path MANUAL = Project.ROOT.resolve("docs/library-proof.md");
  private static final Pattern TOTALS = Pattern.compile("(?s)(<!-- totals -->\n).*?(<!--)");
  private static final String INTRODUCTION =
      """
      # Results of the library's check

      `baton-proof/run` writes this page. [How the library is checked](../library-proof.md) explains the
      scripts and the builds. "With" is the construct's permits, capacity, parties or discipline. "States"
      counts the real classes' states, and "With models" those of the same script on the checker's models.
      """;

  private final List<String> scenarios = new ArrayList<>();
  private final List<String> programs = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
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
    states += real.states();
    scenarios.add(
        "%s %s | %s |".formatted(cells(scenario), number(real.states()), number(models.states())));
  }

  void add(Fault fault, Report report) {
    String file = fault.file().replaceAll(".*/|\\.java", "");
    String result = report.result().name().toLowerCase(Locale.ROOT);
    faults.add("| %s | `%s` | %s | %s |".formatted(fault.name(), file, fault.scenario(), result));
  }

  /** A program that is no script. */
  void add(String program, Report report) {
    programs.add("| %s | %s |".formatted(program, number(report.states())));
  }

  private static String table(String title, String heading, List<String> rows) {
    String rule = heading.replaceAll("[^|]+", " --- ");
    return "\n## %s\n\n%s\n%s\n%s\n".formatted(title, heading, rule, String.join("\n", rows));
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Rewrites the tables, unless something has failed or was left out. */
  void writeIfComplete() {
    if (scenarios.size() < Scenario.ALL.size() || faults.size() < Fault.ALL.size()) {
      return;
    }
    write(
        FILE,
        INTRODUCTION
            + table(
                "Scenarios",
                "| Scenario | With | Script | Build | States | With models |",
                scenarios)
            + table("Programs", "| Program | States |", programs.stream().sorted().toList())
            + table("Seeded faults", "| Fault | In | Caught by | As |", faults));
    String totals =
        "The last run verified %d scenarios with %s states, and caught %d of %d seeded faults.\n"
            .formatted(scenarios.size(), number(states), faults.size(), Fault.ALL.size());
    Matcher place = TOTALS.matcher(Project.read(MANUAL));
    if (!place.find()) {
      throw new IllegalStateException(MANUAL + " has no place for the totals");
    }
    write(MANUAL, place.replaceFirst("$1" + totals + "$2"));
  }

  private static void write(Path file, String text) {
    Project.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
