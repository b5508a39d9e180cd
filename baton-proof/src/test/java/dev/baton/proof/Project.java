package dev.baton.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where things are, and how much of the proof this run is. */
public final class Project {
  /** Whether to run everything, and not only the quick slice. */
  public static final boolean WHOLE = Boolean.getBoolean("proof.whole");

  /** A regular expression. If set, the scenarios and faults whose names contain it run alone. */
  private static final String ONLY = System.getProperty("proof.only", "");

  static final Path ROOT = Path.of(System.getProperty("baton.root")).toAbsolutePath().normalize();
  static final Path CORE_SOURCE = ROOT.resolve("baton-core/src/main/java");

  private Project() {}

  static boolean includes(String name, boolean quick) {
    return ONLY.isEmpty() ? quick || WHOLE : name.matches(".*(" + ONLY + ").*");
  }

  /** The folder or jar that a class was loaded from. */
  public static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An empty folder among the build's output. */
  public static Path freshFolder(String name) {
    Path folder = home(Project.class).resolveSibling("proof").resolve(name);
    try {
      if (Files.exists(folder)) {
        try (Stream<Path> old = Files.walk(folder)) {
          for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a resource, without comments and blank lines. */
  static List<String> table(String name) {
    return read(home(Project.class).resolve("dev/baton/proof").resolve(name))
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, byte[] contents) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, contents);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
