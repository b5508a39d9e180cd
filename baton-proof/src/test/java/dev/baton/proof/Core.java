package dev.baton.proof;

import dev.baton.kernel.Gate;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Builds of baton-core, each a map from a file's name to its bytes. */
public final class Core {
  static final String TUNING = "dev/baton/kernel/Tuning.java";

  /** The constants of the small build. With these nothing counts rounds or reads a clock. */
  static final Map<String, Integer> SMALL_TUNING =
      Map.of(
          "SEGMENT_SIZE", 2,
          "FAST_TRIES", 1,
          "DOORWAY_TRIES", 1,
          "WAITER_SPINS", 0,
          "YIELD_NANOS", 0,
          "BACKOFF_SPINS", 0,
          "BACKOFF_YIELDS", 0,
          "GATE_PATIENCE", 0);

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** The class files that this build of the project ships. */
  public static final Map<String, byte[]> SHIPPED = classesIn(Project.home(Gate.class));

  private static Map<String, byte[]> small;

  private Core() {}

  /** The shipped classes, but for those that use the tuning, which are compiled again. */
  static synchronized Map<String, byte[]> small() {
    if (small == null) {
      small = over(SHIPPED, compile(usersOfTuning(smallTuning())));
    }
    return small;
  }

  /** The small build, with other text in one source file. */
  static Map<String, byte[]> smallWith(String file, String text) {
    return over(small(), compile(Map.of(TUNING, smallTuning(), file, text)));
  }

  static String source(String file) {
    return Project.read(Project.CORE_SOURCE.resolve(file));
  }

  /** A Tuning.java, and the source files into which javac copies its constants. */
  static Map<String, String> usersOfTuning(String tuning) {
    Map<String, String> sources = new HashMap<>();
    for (String name : SHIPPED.keySet()) {
      String file = name.replaceFirst("(\\$.*)?\\.class", ".java");
      if (source(file).contains("Tuning.")) {
        sources.put(file, source(file));
      }
    }
    sources.put(TUNING, tuning);
    return sources;
  }

  private static String smallTuning() {
    String text = source(TUNING);
    for (var constant : SMALL_TUNING.entrySet()) {
      Matcher definition = Pattern.compile("(int " + constant.getKey() + " =)[^;]+").matcher(text);
      if (!definition.find()) {
        throw new IllegalStateException("Tuning no longer has " + constant.getKey());
      }
      text = definition.replaceFirst("$1 " + constant.getValue());
    }
    return text;
  }

  /** Compiles against the shipped classes, with the options of baton-core's own build. */
  static Map<String, byte[]> compile(Map<String, String> sources) {
    List<JavaFileObject> units = new ArrayList<>();
    sources.forEach(
        (file, text) ->
            units.add(SimpleJavaFileObject.forSource(URI.create("text:/" + file), text)));
    Path output = Project.freshFolder("javac");
    String path = Project.home(Gate.class) + File.pathSeparator + Project.home(Nullable.class);
    List<String> options =
        List.of("--release", "21", "-g", "-proc:none", "-cp", path, "-d", output.toString());
    StringWriter messages = new StringWriter();
    if (!JAVAC.getTask(messages, null, null, options, null, units).call()) {
      throw new IllegalArgumentException("the changed source does not compile:\n" + messages);
    }
    return classesIn(output);
  }

  private static Map<String, byte[]> over(Map<String, byte[]> base, Map<String, byte[]> changes) {
    Map<String, byte[]> classes = new TreeMap<>(base);
    classes.putAll(changes);
    return classes;
  }

  private static Map<String, byte[]> classesIn(Path folderOrJar) {
    try (FileSystem jar =
            Files.isDirectory(folderOrJar) ? null : FileSystems.newFileSystem(folderOrJar);
        Stream<Path> files = Files.walk(jar == null ? folderOrJar : jar.getPath("/"))) {
      Map<String, byte[]> classes = new TreeMap<>();
      for (Path file : files.toList()) {
        String name = file.toString().replace('\\', '/');
        if (name.contains("dev/baton/") && name.endsWith(".class")) {
          classes.put(name.substring(name.lastIndexOf("dev/baton/")), Files.readAllBytes(file));
        }
      }
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
