package dev.baton.cli.program;

import dev.baton.check.explore.Program;
import dev.baton.check.source.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A temporary folder that holds freshly compiled classes. If it is not closed, it lasts until the
 * last shutdown hook has ended, since a running program may load classes that long.
 */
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
    parentsFirst(folder.toFile()).forEach(File::deleteOnExit);
  }

  /** The user's own code is what was compiled, folders of classes, and the main class's jar. */
  public Program program(List<String> arguments) {
    List<Path> own = new ArrayList<>(List.of(folder));
    List<Path> libraries = new ArrayList<>();
    boolean mainFound = compiled.classes().containsKey(compiled.mainClass());
    for (Path entry : compiled.classPath()) {
      boolean holdsMain = !mainFound && ClassPaths.holds(entry, compiled.mainClass());
      mainFound |= holdsMain;
      boolean isOwn = holdsMain || (Files.isDirectory(entry) && !Shipped.includes(entry));
      (isOwn ? own : libraries).add(entry);
    }
    return new Program(own, libraries, compiled.mainClass(), arguments);
  }

  public List<Path> classPath() {
    return Stream.concat(Stream.of(folder), compiled.classPath().stream()).toList();
  }

  @Override
  public void close() {
    parentsFirst(folder.toFile()).toList().reversed().forEach(File::delete);
  }

  private static Stream<File> parentsFirst(File file) {
    Stream<File> children = Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream);
    return Stream.concat(Stream.of(file), children.flatMap(ClassFolder::parentsFirst));
  }
}
