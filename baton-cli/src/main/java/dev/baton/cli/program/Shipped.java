package dev.baton.cli.program;

import dev.baton.check.explore.Engine;
import dev.baton.check.source.ClassPaths;
import dev.baton.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The libraries that come with the command, and that programs may use without naming them. */
public final class Shipped {
  private static final Pattern FOR_THE_COMMAND_ONLY =
      Pattern.compile("(picocli|asm|org\\.eclipse).*\\.jar");

  private static final List<Path> ALL = ClassPaths.split(System.getProperty("java.class.path"));

  private Shipped() {}

  static Path core() {
    return ClassPaths.entryOf(Spec.class);
  }

  static boolean includes(Path entry) {
    return ALL.contains(entry);
  }

  /** baton-net and what it depends on. */
  public static List<Path> net() {
    List<Path> others =
        List.of(core(), ClassPaths.entryOf(Engine.class), ClassPaths.entryOf(Shipped.class));
    return ALL.stream()
        .filter(entry -> !others.contains(entry))
        .filter(entry -> !FOR_THE_COMMAND_ONLY.matcher(entry.getFileName().toString()).matches())
        .distinct()
        .toList();
  }
}
