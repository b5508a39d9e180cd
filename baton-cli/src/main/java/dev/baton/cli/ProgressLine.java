package dev.baton.cli;

import dev.baton.check.explore.Progress;
import dev.baton.check.render.Words;
import java.io.PrintWriter;
import java.time.Duration;

/** Shows how a long search is going: in place on a terminal, now and then in a log. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";
  private static final Duration QUIET_START = Duration.ofSeconds(1);
  private static final Duration REDRAW_PERIOD = Duration.ofMillis(200);
  private static final Duration LOG_PERIOD = Duration.ofSeconds(10);

  private final PrintWriter err;
  private final boolean inPlace = Terminal.canRedrawErrors();
  private final long start = System.nanoTime();
  private Duration due = inPlace ? QUIET_START : LOG_PERIOD;
  private boolean drawn;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized boolean reached(long states, long transitions) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (elapsed.compareTo(due) >= 0) {
      String line = "searching for " + elapsed.toSeconds() + " s: ";
      line += Words.coverage(states, transitions);
      err.print(inPlace ? ERASE_LINE + line : "baton: " + line + "\n");
      err.flush();
      drawn = inPlace;
      due = elapsed.plus(inPlace ? REDRAW_PERIOD : LOG_PERIOD);
    }
    return !Interruption.isRequested();
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
