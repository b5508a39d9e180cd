package dev.baton.bench;

import dev.baton.bench.Results.Score;
import dev.baton.bench.Row.Entrant;
import dev.baton.bench.Row.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The results as Markdown. Rows that were not measured are left out. */
final class Tables {
  /** The least ratio that is aimed at in any one cell. */
  private static final double FLOOR = 0.8;

  private static final String CREW_HEADINGS =
      "2 platform | 16 platform | 2 virtual | 16 virtual | 1,000 virtual";

  private Tables() {}

  static String of(Results results) {
    return "Measured on "
        + results.machine()
        + ".\n"
        + table(
            "Throughput as a ratio to the best peer in each cell; **bold** where Baton is slower.",
            "Construct | " + CREW_HEADINGS + " | Mean | Target | Met | Mean against unfair form",
            ratios(results))
        + table(
            "One thread alone, for a pair of operations.",
            "Construct | Baton, ns | Bytes | Twin | Twin, ns | Bytes | Time as a ratio",
            alone(results))
        + table(
            "Millions of operations a second.", "Subject | " + CREW_HEADINGS, throughputs(results));
  }

  private static List<List<String>> ratios(Results results) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : Row.ALL) {
      List<Double> ratios = byCrew(crew -> results.ratio(row, Role.PEER, crew));
      if (ratios.stream().allMatch(ratio -> ratio.isNaN())) {
        continue;
      }
      double mean = results.meanRatio(row, Role.PEER);
      boolean met = mean >= row.target() && ratios.stream().allMatch(ratio -> ratio >= FLOOR);
      List<String> line = new ArrayList<>(List.of(row.name()));
      ratios.forEach(ratio -> line.add(ratio(ratio)));
      line.add(ratio(mean));
      line.add(number(row.target(), 1));
      line.add(Double.isNaN(mean) ? "" : met ? "yes" : "**no**");
      line.add(ratio(results.meanRatio(row, Role.UNFAIR)));
      lines.add(line);
    }
    return lines;
  }

  private static List<List<String>> alone(Results results) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : Row.ALL) {
      Score ours = results.get(row, "baton", Results.ALONE);
      Score twin = results.get(row, row.twin(), Results.ALONE);
      if (!Double.isNaN(ours.median())) {
        lines.add(
            List.of(
                row.name(),
                number(1000 / ours.median(), 1),
                number(ours.bytes(), 0),
                row.twin(),
                number(1000 / twin.median(), 1),
                number(twin.bytes(), 0),
                number(twin.median() / ours.median(), 2)));
      }
    }
    return lines;
  }

  private static List<List<String>> throughputs(Results results) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : Row.ALL) {
      for (Entrant entrant : row.entrants()) {
        List<Double> scores = byCrew(crew -> results.get(row, entrant.name(), crew).median());
        if (!scores.stream().allMatch(score -> score.isNaN())) {
          List<String> line = new ArrayList<>(List.of(row.subject(entrant)));
          scores.forEach(score -> line.add(number(score, 2)));
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private static List<Double> byCrew(ToDoubleFunction<String> value) {
    return Results.CREWS.stream().map(value::applyAsDouble).toList();
  }

  private static String table(String caption, String headings, List<List<String>> lines) {
    if (lines.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + caption + "\n\n| " + headings + " |\n| ---");
    text.append(" | ---:".repeat(lines.getFirst().size() - 1)).append(" |\n");
    lines.forEach(line -> text.append("| ").append(String.join(" | ", line)).append(" |\n"));
    return text.toString();
  }

  private static String ratio(double ratio) {
    return ratio < 1 ? "**" + number(ratio, 2) + "**" : number(ratio, 2);
  }

  static String number(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
