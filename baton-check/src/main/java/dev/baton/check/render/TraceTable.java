package dev.baton.check.render;

import dev.baton.check.render.Screen.Ink;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.source.Sources;
import java.util.List;

/**
 * A trace as text, with a column for each thread that moves. Only one thread moves in a row, so a
 * cell may run over the columns to its right, and nothing has to be cut off.
 */
final class TraceTable {
  private static final int WIDEST_COLUMN = 36;
  private static final int NARROWEST_COLUMN = 2;
  private static final int LAST_COLUMN = 40;
  private static final int FIRST_STEPS_SHOWN = 50;
  private static final int LAST_STEPS_SHOWN = 250;

  private final StringBuilder out = new StringBuilder();
  private final Trace trace;
  private final Sources sources;
  private final Screen screen;
  private final List<Integer> threads;
  private final int numberWidth;
  private final int gutterWidth;
  private final int columnWidth;

  private TraceTable(Trace trace, Sources sources, Screen screen) {
    this.trace = trace;
    this.sources = sources;
    this.screen = screen;
    threads = trace.steps().stream().map(Step::thread).distinct().sorted().toList();
    numberWidth = 2 + Integer.toString(trace.steps().size()).length();
    int placeWidth = trace.steps().stream().mapToInt(step -> place(step).length()).max().orElse(0);
    gutterWidth = numberWidth + placeWidth + 4;
    int share = (screen.columns() - gutterWidth - LAST_COLUMN) / Math.max(1, threads.size() - 1);
    int nameWidth = threads.stream().mapToInt(thread -> name(thread).length()).max().orElse(0) + 2;
    boolean namesFit = gutterWidth + nameWidth * threads.size() <= screen.columns();
    columnWidth = Math.max(Math.min(share, WIDEST_COLUMN), namesFit ? nameWidth : NARROWEST_COLUMN);
  }

  static String render(Trace trace, Sources sources, Screen screen) {
    TraceTable table = new TraceTable(trace, sources, screen);
    table.heading();
    table.steps();
    return table.out.toString();
  }

  /** The threads' names in one row, or as a staircase if they are wider than the columns. */
  private void heading() {
    if (threads.stream().anyMatch(thread -> name(thread).length() >= columnWidth)) {
      threads.forEach(thread -> row("", thread, Ink.BOLD, name(thread)));
      return;
    }
    StringBuilder names = new StringBuilder();
    threads.forEach(thread -> names.append(pad(name(thread), columnWidth)));
    row("", threads.getFirst(), Ink.BOLD, names.toString().stripTrailing());
  }

  private void steps() {
    int hiddenEnd = trace.steps().size() - LAST_STEPS_SHOWN;
    for (int index = 0; index < trace.steps().size(); index++) {
      if (index == trace.cycleStart()) {
        out.append(screen.paint(Ink.UNSURE, "  From here the run repeats for ever:")).append('\n');
      }
      if (index < FIRST_STEPS_SHOWN || index >= hiddenEnd) {
        step(index);
      } else if (index == FIRST_STEPS_SHOWN) {
        String hidden = Words.count(hiddenEnd - FIRST_STEPS_SHOWN, "step");
        out.append("  ... ").append(hidden).append(" left out; --json and --html show all\n");
      }
    }
    if (trace.cycleStart() >= 0 && trace.cycleStart() < trace.steps().size()) {
      String back = "  Back to step " + (trace.cycleStart() + 1) + ".";
      out.append(screen.paint(Ink.UNSURE, back)).append('\n');
    }
  }

  private void step(int index) {
    Step step = trace.steps().get(index);
    String number = Integer.toString(index + 1);
    String gutter = " ".repeat(numberWidth - number.length()) + number + "  " + place(step);
    String source = sources.line(step.location());
    List<String> remarks = Words.remarks(step, source);
    String indent = "";
    if (!source.isEmpty() || remarks.isEmpty()) {
      row(gutter, step.thread(), Ink.NORMAL, source.isEmpty() ? "runs" : source);
      gutter = "";
      indent = "  ";
    }
    for (String remark : remarks) {
      row(gutter, step.thread(), Ink.VALUE, indent + remark);
      gutter = "";
    }
  }

  private void row(String gutter, int thread, Ink ink, String text) {
    String lanes = pad("|", columnWidth).repeat(threads.indexOf(thread));
    out.append(screen.paint(Ink.FAINT, pad(gutter, gutterWidth) + lanes));
    out.append(screen.paint(ink, text)).append('\n');
  }

  private String name(int thread) {
    return Words.inert(trace.threads().get(thread));
  }

  private static String place(Step step) {
    return step.location() == null ? "" : Words.inert(step.location().toString());
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
