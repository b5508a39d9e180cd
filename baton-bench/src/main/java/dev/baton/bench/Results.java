package dev.baton.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The scores of one run, by ROW/SUBJECT/THREADS. What was not measured is NaN. */
final class Results {
  static final List<String> CREWS = List.of("p2", "p16", "v2", "v16", "v1000");
  static final String ALONE = "alone";

  private static final String FORMAT = "# baton-bench 1\t";
  private static final String COLUMNS = "cell\tmedian/us\tlowest/us\thighest/us\tbytes";

  /** Operations a microsecond over the iterations, and bytes allocated for each. */
  record Score(double median, double lowest, double highest, double bytes) {
    static final Score NONE = new Score(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** The middle fork's score, with the extremes of all. */
    static Score ofForks(List<Score> forks) {
      Score middle =
          forks.stream()
              .sorted(Comparator.comparingDouble(Score::median))
              .toList()
              .get(forks.size() / 2);
      return new Score(
          middle.median,
          forks.stream().mapToDouble(Score::lowest).min().orElseThrow(),
          forks.stream().mapToDouble(Score::highest).max().orElseThrow(),
          middle.bytes);
    }
  }

  private final String machine;
  private final Map<String, Score> scores = new LinkedHashMap<>();

  Results(String machine) {
    this.machine = machine;
  }

  String machine() {
    return machine;
  }

  boolean isEmpty() {
    return scores.isEmpty();
  }

  void put(String cell, Score score) {
    scores.put(cell, score);
  }

  Score get(Row row, String entrant, String crew) {
    return scores.getOrDefault(row.name() + "/" + entrant + "/" + crew, Score.NONE);
  }

  /** Baton's throughput over that of the best entrant in a role; NaN unless all were measured. */
  double ratio(Row row, Row.Role role, String crew) {
    double best =
        row.entrants().stream()
            .filter(entrant -> entrant.role() == role)
            .mapToDouble(entrant -> get(row, entrant.name(), crew).median())
            .max()
            .orElse(Double.NaN);
    return get(row, "baton", crew).median() / best;
  }

  /** The geometric mean of a row's ratios. */
  double meanRatio(Row row, Row.Role role) {
    return Math.exp(
        CREWS.stream().mapToDouble(crew -> Math.log(ratio(row, role, crew))).sum() / CREWS.size());
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(FORMAT + machine, COLUMNS));
    scores.forEach((cell, score) -> lines.add(line(cell, score)));
    Files.write(file, lines);
  }

  static String line(String cell, Score score) {
    return String.format(
        Locale.ROOT,
        "%s\t%.4f\t%.4f\t%.4f\t%.1f",
        cell,
        score.median,
        score.lowest,
        score.highest,
        score.bytes);
  }

  static Results read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.size() < 2 || !lines.getFirst().startsWith(FORMAT)) {
      throw new IOException(file + " is not in this version's format: measure again");
    }
    Results results = new Results(lines.getFirst().substring(FORMAT.length()));
    for (String line : lines.subList(2, lines.size())) {
      String[] fields = line.split("\t", -1);
      try {
        results.put(
            fields[0],
            new Score(
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                Double.parseDouble(fields[4])));
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw new IOException(file + " has a damaged line: " + line, e);
      }
    }
    return results;
  }
}
