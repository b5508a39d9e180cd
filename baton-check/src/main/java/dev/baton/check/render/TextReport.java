package dev.baton.check.render;

import dev.baton.check.render.Screen.Ink;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import dev.baton.check.source.Sources;
import java.util.List;

/** A report for a terminal or a test's message: the verdict, then the run that shows it. */
public final class TextReport {
  private static final int LONGEST_LIST = 40;

  private final StringBuilder out = new StringBuilder();
  private final Report report;
  private final Sources sources;
  private final Screen screen;

  private TextReport(Report report, Sources sources, Screen screen) {
    this.report = report;
    this.sources = sources;
    this.screen = screen;
  }

  public static String render(Report report, Sources sources, Screen screen) {
    return new TextReport(report, sources, screen).render();
  }

  private String render() {
    verdict();
    Trace trace = report.trace();
    if (!trace.steps().isEmpty()) {
      out.append('\n').append(TraceTable.render(trace, sources, screen));
    }
    section("Who waits for what", trace.waits().stream().map(this::waiting).toList());
    section("Where", trace.stack().stream().map(this::frame).toList());
    section("Variables at the end", finalVariables());
    section("Outcomes", report.outcomes());
    section("Assumptions", report.assumptions());
    out.append('\n').append(screen.paint(Ink.FAINT, Words.coverage(report))).append('\n');
    return out.toString();
  }

  private void verdict() {
    Ink ink =
        switch (report.result()) {
          case VERIFIED -> Ink.GOOD;
          case INCOMPLETE -> Ink.UNSURE;
          default -> Ink.BAD;
        };
    out.append(screen.paint(ink, Words.of(report.result()))).append(": ");
    out.append(Words.inertLines(report.summary(), "  ")).append('\n');
  }

  private String waiting(Wait wait) {
    Trace trace = report.trace();
    String place = wait.location() == null ? "" : " (" + wait.location() + ")";
    return trace.threads().get(wait.thread()) + " " + Words.waiting(wait, trace) + place;
  }

  private String frame(Location location) {
    String call = location.className() + "." + location.method() + "(" + location + ")";
    return ("at " + call + "  " + sources.line(location)).stripTrailing();
  }

  private List<String> finalVariables() {
    if (report.trace().steps().isEmpty()) {
      return List.of();
    }
    return report.trace().steps().getLast().variables().entrySet().stream()
        .map(variable -> variable.getKey() + " = " + variable.getValue())
        .toList();
  }

  private void section(String title, List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    out.append('\n').append(screen.paint(Ink.BOLD, title)).append('\n');
    lines.stream()
        .limit(LONGEST_LIST)
        .forEach(line -> out.append("  ").append(Words.inert(line)).append('\n'));
    if (lines.size() > LONGEST_LIST) {
      out.append("  ... and ").append(lines.size() - LONGEST_LIST).append(" more\n");
    }
  }
}
