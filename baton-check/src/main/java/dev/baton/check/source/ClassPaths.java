package dev.baton.check.source;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Reads class paths as the JVM does. */
public final class ClassPaths {
  private ClassPaths() {}

  public static List<Path> split(String classPath) {
    return Arrays.stream(classPath.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  /**
   * The folder or jar that a class came from.
   *
   * @throws IllegalArgumentException if it came from no file
   */
  public static Path entryOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      throw new IllegalArgumentException(type + " was not loaded from a folder or a jar");
    }
    return pathOf(source.getLocation());
  }

  /** The jars and folders of this JVM's modules. Its module path may name only their parents. */
  public static List<Path> ofModules() {
    return ModuleLayer.boot().configuration().modules().stream()
        .flatMap(module -> module.reference().location().stream())
        .filter(location -> "file".equals(location.getScheme()))
        .map(Path::of)
        .sorted()
        .toList();
  }

  public static Path pathOf(URL file) {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException unescaped) {
      return Path.of(file.getPath());
    }
  }

  /** The entries that exist, each once, and after a jar those that its manifest names. */
  public static List<Path> withManifestEntries(List<Path> entries) {
    Set<Path> all = new LinkedHashSet<>();
    entries.forEach(entry -> add(entry.toAbsolutePath().normalize(), all));
    return List.copyOf(all);
  }

  private static void add(Path entry, Set<Path> all) {
    if (!Files.exists(entry) || !all.add(entry) || Files.isDirectory(entry)) {
      return;
    }
    try (JarFile jar = new JarFile(entry.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String named =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      if (named != null) {
        Arrays.stream(named.split(" "))
            .filter(reference -> !reference.isEmpty())
            .map(reference -> entry.toUri().resolve(URI.create(reference)))
            .filter(uri -> "file".equals(uri.getScheme()))
            .forEach(uri -> add(Path.of(uri).normalize(), all));
      }
    } catch (IOException noJar) {
      all.remove(entry);
    } catch (IllegalArgumentException _) {
      // The manifest names something that is no file, so no class comes from there.
    }
  }

  /** Whether a folder or jar has a class. */
  public static boolean holds(Path entry, String className) {
    String file = className.replace('.', '/') + ".class";
    if (Files.isDirectory(entry)) {
      return Files.isRegularFile(entry.resolve(file));
    }
    try (JarFile jar = new JarFile(entry.toFile(), false)) {
      return jar.getEntry(file) != null;
    } catch (IOException noJar) {
      return false;
    }
  }
}
