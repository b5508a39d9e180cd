package dev.baton.check.worker;

import dev.baton.check.render.Json;
import dev.baton.check.render.JsonReport;
import dev.baton.check.render.Screen;
import dev.baton.check.render.TextReport;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import dev.baton.check.source.Sources;
import dev.baton.check.terms.Result;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report as a worker sends it, already rendered.
 *
 * @param stack where the fault happened; or else where threads wait; or else the last step
 */
public record Answer(
    Result result,
    String summary,
    boolean limitReached,
    long states,
    List<String> outcomes,
    List<String> assumptions,
    String text,
    String json,
    List<Frame> stack,
    @Nullable Schedule schedule) {

  /** A line of a stack trace. */
  public record Frame(Location location) {
    public StackTraceElement element() {
      return new StackTraceElement(
          location.className(),
          location.method(),
          location.file().isEmpty() ? null : location.file(),
          location.line() > 0 ? location.line() : -1);
    }
  }

  static Answer of(Report report, Sources sources) {
    return new Answer(
        report.result(),
        report.summary(),
        report.limitReached(),
        report.states(),
        report.outcomes(),
        report.assumptions(),
        TextReport.render(report, sources, Screen.PLAIN),
        Json.line(JsonReport.of(report, sources)),
        placesOf(report.trace()).stream().map(Frame::new).toList(),
        report.schedule());
  }

  private static List<Location> placesOf(Trace trace) {
    if (!trace.stack().isEmpty()) {
      return trace.stack();
    }
    List<Location> waits =
        trace.waits().reversed().stream().map(Wait::location).filter(Objects::nonNull).toList();
    if (!waits.isEmpty()) {
      return waits;
    }
    Stream<Step> latestFirst = trace.steps().reversed().stream();
    return latestFirst.map(Step::location).filter(Objects::nonNull).limit(1).toList();
  }
}
