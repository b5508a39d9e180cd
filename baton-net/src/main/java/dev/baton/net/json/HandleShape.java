package dev.baton.net.json;

import dev.baton.net.json.Handles.Reference;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A send port or a capability, as {@code {"node": "host:port", "name": "..."}}. */
final class HandleShape extends Shape {
  private final Json arguments;

  /** Null for a port. */
  private final @Nullable Json results;

  HandleShape(Json arguments, @Nullable Json results) {
    this.arguments = arguments;
    this.results = results;
  }

  @Override
  void write(Object value, Output out) throws IOException {
    Reference reference =
        results == null
            ? out.handles.exportPort(value, arguments)
            : out.handles.exportCapability(value, arguments, results);
    out.beginObject();
    out.json.name("node").value(reference.node()).name("name").value(reference.name());
    out.endObject();
  }

  @Override
  Object read(Input in) throws IOException {
    String node = null;
    String name = null;
    in.json().beginObject();
    while (in.json().hasNext()) {
      switch (in.json().nextName()) {
        case "node" -> node = in.string();
        case "name" -> name = in.string();
        default -> in.json().skipValue();
      }
    }
    in.json().endObject();
    if (node == null || name == null) {
      throw in.wrong("a port or a capability lacks 'node' or 'name'");
    }
    Reference reference = new Reference(node, name);
    return results == null
        ? in.handles().importPort(reference, arguments)
        : in.handles().importCapability(reference, arguments, results);
  }
}
