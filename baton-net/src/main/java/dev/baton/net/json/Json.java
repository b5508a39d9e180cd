package dev.baton.net.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The JSON form of one declared type. The declaration alone decides which classes are made, and
 * they are made by their constructors. Gson reads and writes the text.
 */
public final class Json {
  /** How deep arrays and objects may lie within one another. */
  public static final int MAX_NESTING = 64;

  static final String TOO_DEEP = "the value is nested past the limit of " + MAX_NESTING + " levels";

  private final String typeName;
  private final Shape shape;

  Json(String typeName, Shape shape) {
    this.typeName = typeName;
    this.shape = shape;
  }

  /**
   * The form of a type.
   *
   * @throws IllegalArgumentException if the type, or one within it, has none
   */
  public static Json of(Type type) {
    return new Shapes().json(type);
  }

  /** The form of an {@code Object[]} that holds one value of each type, as a JSON array. */
  public static Json ofTuple(Type... types) {
    return new Json("tuple", new TupleShape(types, new Shapes()));
  }

  public String typeName() {
    return typeName;
  }

  /**
   * Writes a value.
   *
   * @throws IllegalArgumentException if it is nested too deep
   */
  public String write(@Nullable Object value, Handles handles) {
    StringWriter text = new StringWriter();
    try {
      new Shape.Output(new JsonWriter(text), handles).write(shape, value);
    } catch (ClassCastException misfit) {
      throw new IllegalArgumentException("a value is not of its declared type", misfit);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return text.toString();
  }

  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException if the text is not one value of this type
   */
  public @Nullable Object read(String text, Handles handles) {
    JsonReader json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    json.setNestingLimit(MAX_NESTING);
    try {
      Object value = new Shape.Input(json, handles).read(shape);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IllegalArgumentException("text follows the value");
      }
      return value;
    } catch (IOException | IllegalStateException | NumberFormatException malformed) {
      throw new IllegalArgumentException(
          explain(String.valueOf(malformed.getMessage())), malformed);
    }
  }

  /** Gson's message, without its advice to Gson's own users. */
  private static String explain(String message) {
    int end = message.indexOf('\n');
    int place = message.indexOf(" at line ");
    if (message.startsWith("Nesting limit")) {
      return TOO_DEEP;
    }
    String firstLine = end < 0 ? message : message.substring(0, end);
    return message.startsWith("Use JsonReader") && place >= 0
        ? "malformed JSON" + firstLine.substring(place)
        : firstLine;
  }
}
