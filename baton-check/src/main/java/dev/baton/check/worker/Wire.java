package dev.baton.check.worker;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.baton.check.render.Json;
import dev.baton.check.report.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What passes over a worker's standard streams: a line of JSON each way for each check. Both ends
 * come from the same jar, so there is no version.
 */
final class Wire {
  /** Begins a message, and tells it from whatever else the worker's JVM may print. */
  static final String MARK = "baton-message ";

  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeHierarchyAdapter(Path.class, asText(Path::of))
          .registerTypeAdapter(Duration.class, asText(Duration::parse))
          .create();

  /** A search, or a run for a debugger if there is a schedule. */
  record Request(Question question, @Nullable Schedule schedule) {}

  /** An answer, or else what is wrong with the program. A run for a debugger gives neither. */
  record Reply(@Nullable Answer answer, String refusal) {}

  private Wire() {}

  static String encode(Object message) {
    return MARK + Json.line(GSON.toJsonTree(message));
  }

  static <T> T decode(String line, Class<T> type) {
    return GSON.fromJson(line.substring(line.indexOf(MARK) + MARK.length()), type);
  }

  private static <T> TypeAdapter<T> asText(Function<String, T> parse) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(String.valueOf(value));
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return parse.apply(in.nextString());
      }
    };
  }
}
