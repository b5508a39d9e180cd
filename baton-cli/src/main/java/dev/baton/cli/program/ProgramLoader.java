package dev.baton.cli.program;

import dev.baton.spec.Spec;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Loads a program for an ordinary run. It shares baton-core with the command, and nothing else. */
public final class ProgramLoader extends URLClassLoader {
  private static final Pattern CORE =
      Pattern.compile("dev\\.baton\\.(?!(net|cli|check|junit)\\.).*");

  static {
    registerAsParallelCapable();
  }

  public ProgramLoader(List<Path> classPath) {
    super(classPath.stream().map(ProgramLoader::url).toArray(URL[]::new), getPlatformClassLoader());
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
