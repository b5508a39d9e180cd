package dev.baton.cli.program;

import dev.baton.check.explore.Program;
import dev.baton.check.source.ClassPaths;
import dev.baton.spec.Spec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A temporary folder that holds freshly compiled classes for the checker. */
public final class ClassFolder implements AutoCloseable {
  private final Compiled compiled;
  private final Path folder;

  public ClassFolder(Compiled compiled) {
    this.compiled = compiled;
    try {
      folder = Files.createTempDirectory("baton");
      for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
        Path file = folder.resolve(type.getKey().replace('.', '/') + ".class");
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, type.getValue());
      }
    } catch (IOException e) {
      throw UsageException.cannot("write to", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** The user's own code is what was compiled, folders of classes, and the main class's jar. */
  public Program program(List<String> arguments) {
    List<Path> own = new ArrayList<>(List.of(folder));
    List<Path> libraries = new ArrayList<>();
    boolean mainFound = compiled.classes().containsKey(compiled.mainClass());
    for (Path entry : compiled.classPath()) {
      boolean holdsMain = !mainFound && ClassPaths.holds(entry, compiled.mainClass());
      mainFound |= holdsMain;
      boolean isOwn =
          holdsMain || (Files.isDirectory(entry) && !ClassPaths.holds(entry, Spec.class.getName()));
      (isOwn ? own : libraries).add(entry);
    }
    return new Program(own, libraries, compiled.mainClass(), arguments);
  }

  @Override
  public void close() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    var _ = file.delete();
  }
}
