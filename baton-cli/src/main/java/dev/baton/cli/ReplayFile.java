package dev.baton.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.baton.check.explore.Options;
import dev.baton.check.render.Json;
import dev.baton.check.render.Words;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Schedule.Turn;
import dev.baton.check.source.SourceText;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import dev.baton.cli.program.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A saved violation, in the format of docs/command-line.md. */
record ReplayFile(
    String mainClass, List<String> arguments, Options options, Result result, Schedule schedule) {
  private static final String FORMAT = "baton-replay";
  private static final int VERSION = 1;

  String toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.addProperty("mainClass", mainClass);
    json.add("arguments", Json.strings(arguments));
    json.addProperty("result", Words.of(result));
    json.addProperty("fairness", Words.of(options.fairness()));
    json.addProperty("waiting", Words.of(options.waiting()));
    json.addProperty("terminates", options.terminates());
    json.addProperty("allowRaces", options.allowRaces());
    json.addProperty("spuriousWakeups", options.spuriousWakeups());
    json.addProperty("reduction", options.reduce());
    json.add("settings", Json.strings(schedule.settings()));
    JsonArray turns = new JsonArray();
    for (Turn turn : schedule.turns()) {
      JsonArray pair = new JsonArray();
      pair.add(turn.thread());
      pair.add(turn.choice());
      turns.add(pair);
    }
    json.add("turns", turns);
    json.addProperty("cycleStart", schedule.cycleStart() < 0 ? null : schedule.cycleStart());
    return Json.line(json) + "\n";
  }

  /**
   * Reads a file.
   *
   * @throws UsageException if it is missing, damaged or of a later version
   */
  static ReplayFile read(Path file) {
    try {
      JsonObject json = JsonParser.parseString(SourceText.read(file).text()).getAsJsonObject();
      if (!json.has("format") || !json.get("format").getAsString().equals(FORMAT)) {
        throw new UsageException(file + " is not a replay file. --save writes one.");
      }
      int version = member(json, "version").getAsInt();
      if (version != VERSION) {
        throw new UsageException(
            file + " is a replay file of version " + version + "; this Baton reads " + VERSION);
      }
      return parse(json);
    } catch (IOException e) {
      throw UsageException.cannot("read", file, e);
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new UsageException(file + " is not a replay file, or is damaged. --save writes one.");
    } catch (IllegalArgumentException e) {
      throw new UsageException(file + " is damaged: " + e.getMessage());
    }
  }

  private static ReplayFile parse(JsonObject json) {
    Options options =
        new Options(
            constant(json, "fairness", Fairness.class),
            constant(json, "waiting", Waiting.class),
            member(json, "terminates").getAsBoolean(),
            member(json, "allowRaces").getAsBoolean(),
            member(json, "spuriousWakeups").getAsBoolean(),
            member(json, "reduction").getAsBoolean(),
            false,
            Options.DEFAULT.timeLimit());
    List<Turn> turns = list(json, "turns").stream().map(ReplayFile::turn).toList();
    JsonElement cycle = member(json, "cycleStart");
    int cycleStart = cycle.isJsonNull() ? -1 : cycle.getAsInt();
    if (!cycle.isJsonNull() && (cycleStart < 0 || cycleStart > turns.size())) {
      throw new IllegalArgumentException("cycleStart is not one of the turns");
    }
    Result result = constant(json, "result", Result.class);
    if (result == Result.VERIFIED || result == Result.INCOMPLETE) {
      throw new IllegalArgumentException("'" + Words.of(result) + "' is no violation");
    }
    return new ReplayFile(
        member(json, "mainClass").getAsString(),
        strings(json, "arguments"),
        options,
        result,
        new Schedule(strings(json, "settings"), turns, cycleStart));
  }

  private static Turn turn(JsonElement json) {
    JsonArray pair = json.getAsJsonArray();
    if (pair.size() != 2 || pair.get(0).getAsInt() < 0 || pair.get(1).getAsInt() < 0) {
      throw new IllegalArgumentException(pair + " is not a turn");
    }
    return new Turn(pair.get(0).getAsInt(), pair.get(1).getAsInt());
  }

  private static JsonElement member(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return json.get(name);
  }

  private static List<JsonElement> list(JsonObject json, String name) {
    return member(json, name).getAsJsonArray().asList();
  }

  private static List<String> strings(JsonObject json, String name) {
    return list(json, name).stream().map(JsonElement::getAsString).toList();
  }

  private static <E extends Enum<E>> E constant(JsonObject json, String name, Class<E> type) {
    String word = member(json, name).getAsString();
    try {
      return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("'" + word + "' is no " + name, e);
    }
  }
}
