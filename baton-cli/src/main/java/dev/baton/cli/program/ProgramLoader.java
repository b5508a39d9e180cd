package dev.baton.cli.program;

import dev.baton.spec.Spec;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Loads a program that is to be run and not checked, with assertions on. */
public final class ProgramLoader extends URLClassLoader {
  private static final Pattern CORE =
      Pattern.compile("dev\\.baton\\.(?!(net|cli|check|junit)\\.).*");

  static {
    registerAsParallelCapable();
  }

  /** For a program of its own, which shares baton-core alone. */
  public static ClassLoader forRun(List<Path> classPath) {
    return new ProgramLoader(classPath, getPlatformClassLoader());
  }

  /** For resources that the command's node hosts, and that so use its baton-net too. */
  public static ClassLoader forNode(List<Path> classPath) {
    return new ProgramLoader(classPath, ProgramLoader.class.getClassLoader());
  }

  private ProgramLoader(List<Path> classPath, ClassLoader parent) {
    super(classPath.stream().map(ProgramLoader::url).toArray(URL[]::new), parent);
    setDefaultAssertionStatus(true);
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Class<?> shared =
        CORE.matcher(name).matches() ? Class.forName(Spec.class.getModule(), name) : null;
    return shared != null ? shared : super.findClass(name);
  }
}
