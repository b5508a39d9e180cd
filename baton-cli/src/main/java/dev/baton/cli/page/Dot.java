package dev.baton.cli.page;

import dev.baton.cli.page.Picture.Box;
import dev.baton.cli.page.Picture.Link;
import java.util.stream.Collectors;

/** A picture in Graphviz's language. */
public final class Dot {
  private static final String LIT = ", color=\"#b42318\", penwidth=2";

  private Dot() {}

  public static String render(Picture picture) {
    StringBuilder out = new StringBuilder("digraph baton {\n");
    out.append("  node [shape=box, style=rounded, fontname=\"monospace\", fontsize=10];\n");
    out.append("  edge [fontname=\"monospace\", fontsize=9];\n");
    out.append("  start [shape=point];\n  start -> s0;\n");
    for (int index = 0; index < picture.boxes().size(); index++) {
      Box box = picture.boxes().get(index);
      String label = box.lines().stream().map(l -> quote(l) + "\\l").collect(Collectors.joining());
      String look =
          switch (box.look()) {
            case PLAIN, RESOURCE -> "";
            case ON_PATH -> LIT;
            case FAULTY -> LIT + ", style=\"rounded,filled\", fillcolor=\"#fee4e2\"";
          };
      out.append("  s" + index + " [label=\"" + label + "\"" + look + "];\n");
    }
    for (Link link : picture.links()) {
      out.append("  s" + link.from() + " -> s" + link.to());
      out.append(" [label=\"" + quote(link.label()) + "\"" + (link.onPath() ? LIT : "") + "];\n");
    }
    return out.append("}\n").toString();
  }

  /** Graphviz gives a meaning to backslashes and to HTML's entities, even in a quoted label. */
  private static String quote(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
