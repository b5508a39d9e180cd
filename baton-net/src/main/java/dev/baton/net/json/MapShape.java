package dev.baton.net.json;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map with strings for keys, as a JSON object. */
final class MapShape extends Shape {
  private final Shape values;

  MapShape(Shape values) {
    this.values = values;
  }

  @Override
  void write(Object value, Output out) throws IOException {
    out.beginObject();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
      if (!(entry.getKey() instanceof String key)) {
        throw new IllegalArgumentException("a map with the key null cannot be sent");
      }
      out.json.name(key);
      out.write(values, entry.getValue());
    }
    out.endObject();
  }

  @Override
  Object read(Input in) throws IOException {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    in.json().beginObject();
    while (in.json().hasNext()) {
      String key = in.json().nextName();
      if (map.containsKey(key)) {
        throw in.wrong("a repeated key");
      }
      map.put(key, in.read(values));
    }
    in.json().endObject();
    return map;
  }
}
