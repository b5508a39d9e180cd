package dev.baton.cli.program;

import dev.baton.spec.Spec;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Loads a program for an ordinary run. It shares baton-core with the command, and nothing else. */
public final class ProgramLoader extends URLClassLoader {
  private static final Pattern CORE =
      Pattern.compile("dev\\.baton\\.(?!(net|cli|check|junit)\\.).*");

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> classes;

  public ProgramLoader(Compiled compiled) {
    super(
        compiled.classPath().stream().map(ProgramLoader::url).toArray(URL[]::new),
        getPlatformClassLoader());
    classes = compiled.classes();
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
    byte[] compiled = classes.get(name);
    if (compiled != null) {
      return defineClass(name, compiled, 0, compiled.length);
    }
    Class<?> shared =
        CORE.matcher(name).matches() ? Class.forName(Spec.class.getModule(), name) : null;
    return shared != null ? shared : super.findClass(name);
  }
}
