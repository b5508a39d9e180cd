package dev.baton.check.render;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.HexFormat;
import java.util.List;

/** Writes JSON that means the same in every encoding, terminal and script element. */
public final class Json {
  private Json() {}

  public static JsonArray strings(List<String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    return array;
  }

  /** One line of printable ASCII, without a less-than sign. */
  public static String line(JsonElement value) {
    StringBuilder ascii = new StringBuilder();
    // Such characters occur only inside strings, where an escape stands for the same.
    value
        .toString()
        .chars()
        .forEach(
            c -> {
              if (c > '~' || c == '<') {
                ascii.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                ascii.append((char) c);
              }
            });
    return ascii.toString();
  }
}
