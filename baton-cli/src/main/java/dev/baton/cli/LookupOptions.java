package dev.baton.cli;

import dev.baton.check.source.ClassPaths;
import dev.baton.cli.program.Compiled;
import dev.baton.cli.program.Shipped;
import dev.baton.cli.program.SourceCompiler;
import dev.baton.cli.program.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where the classes and sources that a command names are found, and how they are read. */
final class LookupOptions {
  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description = "Folders and jars, as for java. Baton's own are always there.")
  private List<String> classPaths = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of sources that are not UTF-8 or UTF-16. Default: windows-1252.")
  private @Nullable Charset encoding;

  /** Compiles the source file, or finds the class. */
  Compiled prepare(Path target, Consumer<String> notes) {
    String name = target.toString();
    if (Files.isDirectory(target) && classPaths.isEmpty() && !isClassHere(name)) {
      throw new UsageException(name + " is a folder. Name the file that has the main method.");
    }
    if (SourceCompiler.isSource(name)) {
      return new SourceCompiler(target, classPath(), encoding).compile(notes);
    }
    if (name.endsWith(".class") || name.endsWith(".jar")) {
      throw new UsageException(
          name + " is not a source file. Use --class-path FOLDER_OR_JAR and the class's name.");
    }
    List<Path> entries = classPaths.isEmpty() ? List.of(Path.of("").toAbsolutePath()) : classPath();
    if (!SourceVersion.isName(name)
        || entries.stream().noneMatch(entry -> ClassPaths.holds(entry, name))) {
      String hint = Files.exists(Path.of(name + ".java")) ? " Did you mean " + name + ".java?" : "";
      throw new UsageException(
          name + " is neither a .java file nor a class on the class path." + hint);
    }
    return new Compiled(
        name,
        List.of(name),
        Map.of(),
        Map.of(),
        Stream.concat(entries.stream(), Shipped.net().stream()).toList());
  }

  private static boolean isClassHere(String name) {
    return ClassPaths.holds(Path.of("."), name);
  }

  private List<Path> classPath() {
    List<Path> entries = new ArrayList<>();
    for (String classPath : classPaths) {
      for (Path entry : ClassPaths.split(classPath)) {
        if (entry.endsWith("*")) {
          entries.addAll(jarsIn(entry.resolveSibling("")));
        } else if (!Files.exists(entry)) {
          throw new UsageException(entry + " is on the class path, but does not exist");
        } else if (ClassPaths.withManifestEntries(List.of(entry)).isEmpty()) {
          throw new UsageException(entry + " is on the class path, but is no folder and no jar");
        } else {
          entries.add(entry);
        }
      }
    }
    return ClassPaths.withManifestEntries(entries);
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw UsageException.cannot("list", folder, e);
    }
  }

  static final class EncodingConverter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'" + name + "' is no encoding, such as windows-1251 or Shift_JIS");
      }
    }
  }
}
