package dev.baton.check.render;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import dev.baton.check.source.Sources;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A report in the format of docs/command-line.md. Within a version, members are only added. */
public final class JsonReport {
  private static final int VERSION = 1;

  private final Trace trace;
  private final Sources sources;

  private JsonReport(Trace trace, Sources sources) {
    this.trace = trace;
    this.sources = sources;
  }

  public static JsonObject of(Report report, Sources sources) {
    Trace trace = report.trace();
    JsonReport parts = new JsonReport(trace, sources);
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("result", Words.of(report.result()));
    json.addProperty("summary", report.summary());
    json.addProperty("limitReached", report.limitReached());
    json.addProperty("states", report.states());
    json.addProperty("transitions", report.transitions());
    json.add("assumptions", Json.strings(report.assumptions()));
    json.add("outcomes", Json.strings(report.outcomes()));
    json.add("threads", Json.strings(trace.threads()));
    json.add("trace", array(trace.steps(), parts::step));
    json.addProperty("cycleStart", trace.cycleStart() < 0 ? null : trace.cycleStart());
    json.add("waits", array(trace.waits(), parts::waiting));
    json.add("stack", array(trace.stack(), parts::location));
    return json;
  }

  private JsonElement step(Step step) {
    JsonObject json = new JsonObject();
    json.addProperty("thread", trace.threads().get(step.thread()));
    json.add("location", location(step.location()));
    json.add("events", Json.strings(step.events()));
    json.addProperty("output", step.output());
    JsonObject variables = new JsonObject();
    step.variables().forEach(variables::addProperty);
    json.add("variables", variables);
    json.add("waits", array(step.waits(), this::waiting));
    return json;
  }

  private JsonElement waiting(Wait wait) {
    JsonObject json = new JsonObject();
    json.addProperty("thread", trace.threads().get(wait.thread()));
    json.add("location", location(wait.location()));
    json.addProperty("call", wait.call());
    json.addProperty("resource", wait.resource());
    json.addProperty("holder", wait.holder() < 0 ? null : trace.threads().get(wait.holder()));
    return json;
  }

  private JsonElement location(@Nullable Location location) {
    if (location == null) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    json.addProperty("class", location.className());
    json.addProperty("method", location.method());
    json.addProperty("file", location.file());
    json.addProperty("line", location.line());
    json.addProperty("source", sources.line(location));
    return json;
  }

  private static <T> JsonArray array(List<T> values, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(convert.apply(value)));
    return array;
  }
}
