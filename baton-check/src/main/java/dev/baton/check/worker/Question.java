package dev.baton.check.worker;

import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.source.ClassPaths;
import dev.baton.spec.Spec;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a worker is asked.
 *
 * @param properties the system properties that the program would see in the asking JVM
 */
public record Question(Program program, Options options, Map<String, String> properties) {
  private static final Pattern OF_THE_JVM =
      Pattern.compile("(java|jdk|sun|os|file|path|line|native|stdin|stdout|stderr)\\..*");

  /** One class from each of Baton's own libraries, whose lines no trace should show. */
  private static final List<String> LANDMARKS =
      List.of(Spec.class.getName(), Question.class.getName(), "dev.baton.junit.Checked");

  /**
   * A question about classes of this JVM.
   *
   * @param shown classes whose jars are the user's own code, as all class folders are
   */
  public static Question about(
      Class<?> main, List<String> arguments, List<Class<?>> shown, Options options) {
    List<Path> shownEntries =
        ClassPaths.withManifestEntries(shown.stream().map(ClassPaths::entryOf).toList());
    List<Path> own = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    for (Path entry : classPathOf(shown)) {
      boolean isOwn =
          (Files.isDirectory(entry) || shownEntries.contains(entry))
              && LANDMARKS.stream().noneMatch(name -> ClassPaths.holds(entry, name));
      (isOwn ? own : libraries).add(entry);
    }
    return about(new Program(own, libraries, main.getName(), arguments), options);
  }

  public static Question about(Program program, Options options) {
    Map<String, String> properties = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (isPassedOn(name)) {
        properties.put(name, System.getProperty(name, ""));
      }
    }
    return new Question(program, options, properties);
  }

  static boolean isPassedOn(String property) {
    return !OF_THE_JVM.matcher(property).matches();
  }

  private static List<Path> classPathOf(List<Class<?>> types) {
    List<Path> entries = new ArrayList<>();
    entries.addAll(ClassPaths.ofModules());
    entries.addAll(ClassPaths.split(System.getProperty("java.class.path", "")));
    for (Class<?> type : types) {
      addEntriesOf(type.getClassLoader(), entries);
      entries.add(ClassPaths.entryOf(type));
    }
    return ClassPaths.withManifestEntries(entries);
  }

  private static void addEntriesOf(ClassLoader loader, List<Path> entries) {
    if (loader.getParent() != null) {
      addEntriesOf(loader.getParent(), entries);
    }
    if (loader instanceof URLClassLoader urls) {
      for (URL url : urls.getURLs()) {
        if (url.getProtocol().equals("file")) {
          entries.add(ClassPaths.pathOf(url));
        }
      }
    }
  }
}
