package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.tests.Shell.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life of ./baton in a fresh clone. One test, because the first build takes a while. */
class LauncherIT {
  @TempDir Path folder;

  @Test
  void buildsOnFirstUseAndAgainWhatHasChanged() throws Exception {
    Project.program("mvn");
    Project.program("git");
    for (Path file : Project.files("", "")) {
      Path copy = folder.resolve("origin").resolve(Project.ROOT.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(folder.resolve("Hello.java"), "void main() { IO.println(\"hello\"); }");
    Ended first =
        run(
            """
            set -e
            git -C origin init -q && git -C origin add -A
            git -C origin -c user.name=test -c user.email=test@localhost commit -qm all
            git clone -q "file://$PWD/origin" 'a clone'
            ln -s 'a clone/baton' link
            ./link run Hello.java >ran & 'a clone/baton' check Hello.java >checked
            wait $! && cat ran checked && git -C 'a clone' status --short >&2
            """);
    assertThat(first.out()).as(first.err()).startsWith("hello\nverified: ");
    assertThat(first.err()).containsOnlyOnce("compiling baton-core").doesNotContain("??");
    assertThat(run("./link run Hello.java")).isEqualTo(new Ended(0, "hello\n", ""));

    Path main = folder.resolve("a clone/baton-cli/src/main/java/dev/baton/cli/Baton.java");
    String source = Files.readString(main);
    Files.writeString(main, "no Java");
    Ended broken = run("./link --version");
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.err()).contains("Baton.java:1: error", "the build failed");

    Files.writeString(main, source.replace("\"baton \" + Baton.VERSION", "\"edited\""));
    assertThat(run("./link --version"))
        .isEqualTo(new Ended(0, "edited\n", "baton: compiling baton-cli\n"));
  }

  private Ended run(String line) throws Exception {
    return Shell.run(folder, "export BATON_CACHE=off\n" + line);
  }
}
