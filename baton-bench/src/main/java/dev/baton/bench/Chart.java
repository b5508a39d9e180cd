package dev.baton.bench;

import dev.baton.bench.Row.Role;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * The ratios as an SVG picture, on a logarithmic scale: a bar for each mean, a dot for each cell.
 */
final class Chart {
  private static final int WIDTH = 760;
  private static final int LEFT = 120;
  private static final int RIGHT = 690;
  private static final int TOP = 56;
  private static final int PITCH = 32;
  private static final int BOTTOM = TOP + PITCH * Row.ALL.size();

  private final Results results;
  private final StringBuilder svg = new StringBuilder();
  private final double least;
  private final double most;

  private Chart(Results results) {
    this.results = results;
    DoubleSummaryStatistics ratios =
        Row.ALL.stream()
            .flatMap(row -> Results.CREWS.stream().map(crew -> results.ratio(row, Role.PEER, crew)))
            .mapToDouble(ratio -> ratio)
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .summaryStatistics();
    least = Math.floor(log2(Math.min(0.5, ratios.getMin())));
    most = Math.ceil(log2(Math.max(4, ratios.getMax())));
  }

  static String of(Results results) {
    return new Chart(results).draw();
  }

  private String draw() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " font-size='13' fill='#222'>",
        WIDTH, BOTTOM + 30);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='12' y='22' font-size='15'>Throughput as a ratio to the best peer</text>");
    add(
        "<text x='12' y='42' fill='#666'>Bar and number: geometric mean. Dots: the five sets of"
            + " threads. Orange: target.</text>");
    for (double power = least; power <= most; power++) {
      double ratio = Math.pow(2, power);
      add(
          "<path d='M%.1f %dV%d' stroke='%s'/>",
          x(ratio), TOP, BOTTOM, power == 0 ? "#222" : "#ddd");
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s×</text>",
          x(ratio), BOTTOM + 18, Tables.number(ratio, (int) Math.max(0, -power)));
    }
    for (int i = 0; i < Row.ALL.size(); i++) {
      draw(Row.ALL.get(i), TOP + PITCH * i + PITCH / 2);
    }
    add("</svg>");
    return svg.toString();
  }

  private void draw(Row row, int y) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 12, y + 4, row.name());
    double mean = results.meanRatio(row, Role.PEER);
    if (Double.isNaN(mean)) {
      return;
    }
    add("<path d='M%.1f %dH%.1f' stroke='#9cc3e6' stroke-width='18'/>", x(1), y, x(mean));
    add("<path d='M%.1f %dv24' stroke='#d95f02' stroke-width='2'/>", x(row.target()), y - 12);
    for (String crew : Results.CREWS) {
      double ratio = results.ratio(row, Role.PEER, crew);
      add("<circle cx='%.1f' cy='%d' r='3.5' fill='#1b4f80'/>", x(ratio), y);
    }
    add("<text x='%d' y='%d' text-anchor='end'>%.1f×</text>", WIDTH - 12, y + 4, mean);
  }

  private double x(double ratio) {
    return LEFT + (RIGHT - LEFT) * (log2(ratio) - least) / (most - least);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
