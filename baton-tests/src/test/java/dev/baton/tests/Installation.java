package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The archive, unpacked once into a folder with an awkward name, and linked into the path. */
final class Installation implements BeforeAllCallback {
  private static final Path HOME = Project.ROOT.resolve("baton-tests/target/installed");
  private static boolean unpacked;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException, InterruptedException {
    if (unpacked) {
      return;
    }
    String name = "baton-" + System.getProperty("baton.version");
    String line =
        """
        set -e; rm -rf 'my tööls' bin cache; mkdir 'my tööls' bin
        tar -xzf '%s/baton-cli/target/%s.tar.gz' -C 'my tööls'
        ln -s '../my tööls/%2$s/bin/baton' bin/baton
        """
            .formatted(Project.ROOT, name);
    Shell.Ended first = Shell.run(Files.createDirectories(HOME), line + with("baton --version"));

    assertThat(first.out()).as(first.err()).isEqualTo(name.replaceFirst("-", " ") + "\n");
    unpacked = true;
  }

  /** A line of bash in which {@code baton} is the installed command. */
  static String with(String line) {
    return "export PATH='%s/bin':$PATH XDG_CACHE_HOME='%1$s/cache'\n%s".formatted(HOME, line);
  }

  static Path cache() {
    return HOME.resolve("cache/baton");
  }

  static Path programs() {
    return Project.ROOT.resolve("baton-tests/src/test/resources");
  }
}
