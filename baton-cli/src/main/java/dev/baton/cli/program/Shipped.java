package dev.baton.cli.program;

import dev.baton.check.source.ClassPaths;
import dev.baton.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The libraries that come with the command, and that programs may use without naming them. */
public final class Shipped {
  private static final Pattern FOR_THE_COMMAND_ONLY =
      Pattern.compile("(baton-(cli|check|core)|picocli|asm|org\\.eclipse).*\\.jar");

  private Shipped() {}

  static Path core() {
    return ClassPaths.entryOf(Spec.class);
  }

  /** baton-net and what it depends on. */
  public static List<Path> net() {
    return ClassPaths.split(System.getProperty("java.class.path")).stream()
        .filter(entry -> !FOR_THE_COMMAND_ONLY.matcher(entry.getFileName().toString()).matches())
        .distinct()
        .toList();
  }
}
