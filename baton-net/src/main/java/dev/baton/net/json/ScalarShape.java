package dev.baton.net.json;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Primitives, their boxes, strings, and bytes as Base64. */
final class ScalarShape extends Shape {
  private enum Kind {
    BOOLEAN,
    BYTE,
    SHORT,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    CHAR,
    STRING,
    BYTES,
    VOID
  }

  private final Kind kind;
  private final boolean primitive;

  private ScalarShape(Kind kind, boolean primitive) {
    this.kind = kind;
    this.primitive = primitive;
  }

  static @Nullable Shape of(Class<?> type) {
    Kind kind =
        switch (type.getName()) {
          case "boolean", "java.lang.Boolean" -> Kind.BOOLEAN;
          case "byte", "java.lang.Byte" -> Kind.BYTE;
          case "short", "java.lang.Short" -> Kind.SHORT;
          case "int", "java.lang.Integer" -> Kind.INT;
          case "long", "java.lang.Long" -> Kind.LONG;
          case "float", "java.lang.Float" -> Kind.FLOAT;
          case "double", "java.lang.Double" -> Kind.DOUBLE;
          case "char", "java.lang.Character" -> Kind.CHAR;
          case "java.lang.String" -> Kind.STRING;
          case "[B" -> Kind.BYTES;
          case "java.lang.Void" -> Kind.VOID;
          default -> null;
        };
    return kind == null ? null : new ScalarShape(kind, type.isPrimitive());
  }

  @Override
  boolean refusesNull() {
    return primitive;
  }

  @Override
  void write(Object value, Output out) throws IOException {
    switch (kind) {
      case BOOLEAN -> out.json.value((boolean) value);
      case BYTE, SHORT, INT, LONG -> out.json.value(((Number) value).longValue());
      case FLOAT, DOUBLE -> {
        // JSON has no number for these, so they go as "NaN", "Infinity" and "-Infinity".
        if (Double.isFinite(((Number) value).doubleValue())) {
          out.json.jsonValue(value.toString());
        } else {
          out.json.value(value.toString());
        }
      }
      case CHAR, STRING, VOID -> out.json.value(value.toString());
      case BYTES -> out.json.value(Base64.getEncoder().encodeToString((byte[]) value));
    }
  }

  @Override
  Object read(Input in) throws IOException {
    return switch (kind) {
      case BOOLEAN -> in.json().nextBoolean();
      case BYTE -> Byte.valueOf((byte) whole(in, Byte.MIN_VALUE, Byte.MAX_VALUE));
      case SHORT -> Short.valueOf((short) whole(in, Short.MIN_VALUE, Short.MAX_VALUE));
      case INT -> Integer.valueOf((int) whole(in, Integer.MIN_VALUE, Integer.MAX_VALUE));
      case LONG -> Long.valueOf(whole(in, Long.MIN_VALUE, Long.MAX_VALUE));
      case FLOAT -> Float.valueOf(real(in));
      case DOUBLE -> Double.valueOf(real(in));
      case CHAR -> character(in);
      case STRING -> in.string();
      case BYTES -> Base64.getDecoder().decode(in.string());
      case VOID -> throw in.wrong("a value where null is due");
    };
  }

  /** Also takes digits in a string, which is how JavaScript writes a long. */
  private static long whole(Input in, long least, long most) throws IOException {
    String digits = in.json().nextString();
    try {
      long value = Long.parseLong(digits);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException notWhole) {
      // Reported below, with the place.
    }
    throw in.wrong("'" + digits + "' is no whole number from " + least + " to " + most);
  }

  private static String real(Input in) throws IOException {
    boolean quoted = in.json().peek() == JsonToken.STRING;
    String text = in.json().nextString();
    if (quoted && !text.equals("NaN") && !text.equals("Infinity") && !text.equals("-Infinity")) {
      throw in.wrong("'" + text + "' is no number");
    }
    return text;
  }

  private static Character character(Input in) throws IOException {
    String text = in.string();
    if (text.length() != 1) {
      throw in.wrong("'" + text + "' is not one character");
    }
    return text.charAt(0);
  }
}
