package dev.baton.net.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How the values of one declared type are written and read. */
abstract class Shape {
  /** Writes a value that is not null. */
  abstract void write(Object value, Output out) throws IOException;

  /** Reads a value that is not null. */
  abstract Object read(Input in) throws IOException;

  /** Whether null is no value of the type. */
  boolean refusesNull() {
    return false;
  }

  /** Where values are written. It counts the nesting, which also stops at a cycle. */
  static final class Output {
    final JsonWriter json;
    final Handles handles;
    private int depth;

    Output(JsonWriter json, Handles handles) {
      this.json = json;
      this.handles = handles;
    }

    void write(Shape shape, @Nullable Object value) throws IOException {
      if (value == null) {
        json.nullValue();
      } else {
        shape.write(value, this);
      }
    }

    void beginArray() throws IOException {
      descend();
      json.beginArray();
    }

    void endArray() throws IOException {
      depth--;
      json.endArray();
    }

    void beginObject() throws IOException {
      descend();
      json.beginObject();
    }

    void endObject() throws IOException {
      depth--;
      json.endObject();
    }

    private void descend() {
      if (++depth > Json.MAX_NESTING) {
        throw new IllegalArgumentException(Json.TOO_DEEP);
      }
    }
  }

  /** Where values are read. */
  record Input(JsonReader json, Handles handles) {
    @Nullable Object read(Shape shape) throws IOException {
      if (json.peek() != JsonToken.NULL) {
        return shape.read(this);
      }
      if (shape.refusesNull()) {
        throw wrong("null where a value is due");
      }
      json.nextNull();
      return null;
    }

    /** Reads a string, where Gson would also take a number. */
    String string() throws IOException {
      if (json.peek() != JsonToken.STRING) {
        throw wrong(json.peek() + " where a string is due");
      }
      return json.nextString();
    }

    IllegalArgumentException wrong(String what) {
      return new IllegalArgumentException(what + " at " + json.getPath());
    }
  }
}
