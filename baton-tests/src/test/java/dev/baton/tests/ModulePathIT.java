package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The libraries as modules, in a folder of jars. All other tests have them on a class path. */
@ExtendWith(Installation.class)
class ModulePathIT {
  private static final String PROGRAM =
      """
      package app;

      import module dev.baton.net;
      import dev.baton.check.Checker;
      import dev.baton.spec.Spec;

      class Main {
        static class Squares extends Resource implements Remotable<Capability<Integer, Integer>> {
          public Capability<Integer, Integer> operations() {
            return procedure("square", n -> n * n);
          }
        }

        static int square() throws Exception {
          try (Node node = Node.start()) {
            return node.startMachine(Squares.class).create(Squares.class).operations().call(7);
          }
        }

        void main() throws Exception {
          IO.println(square());
          IO.println(new Checker().check(() -> Spec.outcome(square())).outcomes());
        }
      }
      """;

  @Test
  void aModuleStartsAMachineAndHasThatChecked(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("Main.java"), PROGRAM);
    Files.writeString(
        folder.resolve("module-info.java"),
        "open module app { requires dev.baton.check; requires dev.baton.net; }");
    String line =
        """
        set -e; mkdir modules
        cp "$(dirname "$(readlink -f "$(command -v baton)")")"/../lib/*.jar modules
        rm modules/{baton-cli,org.eclipse,picocli}*
        '%s/bin/javac' -p modules -d modules/app module-info.java Main.java
        '%1$s/bin/java' -p modules -m app/app.Main
        """
            .formatted(System.getProperty("java.home"));

    Shell.Ended ended = Shell.run(folder, Installation.with(line));

    assertThat(ended.out()).as(ended.err()).isEqualTo("49\n[49]\n");
  }
}
