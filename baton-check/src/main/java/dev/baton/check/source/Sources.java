package dev.baton.check.source;

import dev.baton.check.report.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the source lines that a report's locations point to. */
public final class Sources {
  /** How far above a folder of classes its project's src may be, as in build/classes/java/test. */
  private static final int PROJECT_DEPTH = 4;

  private final Map<String, List<String>> linesByPath = new HashMap<>();
  private final List<Path> roots;

  /**
   * Sources from texts that are at hand, and else from folders.
   *
   * @param texts by {@linkplain #pathOf path}
   * @param roots folders that hold a tree of packages
   */
  public Sources(Map<String, String> texts, List<Path> roots) {
    texts.forEach((path, text) -> linesByPath.put(path, text.lines().toList()));
    this.roots = List.copyOf(roots);
  }

  /** The folders where the usual layouts keep the sources of some class path entries. */
  public static List<Path> rootsNear(List<Path> classPath) {
    List<Path> roots = new ArrayList<>();
    for (Path entry : classPath) {
      Path folder = entry.toAbsolutePath().normalize();
      for (int up = 0; up <= PROJECT_DEPTH && folder != null; up++) {
        for (String layout : List.of("", "src", "src/main/java", "src/test/java")) {
          roots.add(folder.resolve(layout));
        }
        folder = Files.isDirectory(folder.resolve("src")) ? null : folder.getParent();
      }
    }
    return roots.stream().distinct().filter(Files::isDirectory).toList();
  }

  /** The file's place in a tree of packages, such as {@code com/example/Bank.java}. */
  public static String pathOf(Location location) {
    return pathOf(location.className(), location.file());
  }

  public static String pathOf(String className, String file) {
    return className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/') + file;
  }

  /** The lines of a location's file; none if it cannot be found. */
  public List<String> file(Location location) {
    return linesByPath.computeIfAbsent(pathOf(location), this::read);
  }

  /** A location's line without its indentation; empty if it cannot be found. */
  public String line(@Nullable Location location) {
    if (location == null) {
      return "";
    }
    List<String> lines = file(location);
    int line = location.line();
    return line >= 1 && line <= lines.size() ? lines.get(line - 1).strip() : "";
  }

  private List<String> read(String path) {
    for (Path root : roots) {
      try {
        // A class file can name any file as its source, and reports are passed on.
        Path file = root.resolve(path).normalize();
        if (file.startsWith(root.normalize()) && path.endsWith(".java") && Files.exists(file)) {
          return SourceText.read(file).text().lines().toList();
        }
      } catch (IOException | InvalidPathException unreadable) {
        return List.of();
      }
    }
    return List.of();
  }
}
