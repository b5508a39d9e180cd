package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.tests.Shell.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The installed command with programs that span several JVMs. */
@ExtendWith(Installation.class)
class NodeIT {
  private static final String STACK =
      "'" + Project.ROOT.resolve("examples/remote/RemoteStack.java") + "'";

  @TempDir Path folder;

  private Ended run(String line) throws Exception {
    return Shell.run(folder, Installation.with(line));
  }

  @Test
  void aNodeHostsTheResourcesOfItsFileUntilItIsToldToStop() throws Exception {
    Ended ended =
        run(
            """
            mkfifo said
            baton node %1$s >said & node=$!
            exec 3<said; read -r address <&3; read -r type <&3; echo "$type"
            baton run %1$s -- "$address"
            baton node --listen "$address" %1$s; echo "second $?"
            kill $node; wait $node; echo "first $?"
            """
                .formatted(STACK));

    assertThat(ended.out())
        .as(ended.err())
        .isEqualTo("RemoteStack$StackBody\n37\nsecond 2\nfirst 0\n");
    assertThat(ended.err()).startsWith("baton: cannot listen at 127.0.0.1:").hasLineCount(1);
  }

  @Test
  void everyTopLevelClassOfAFileIsRegistered() throws Exception {
    String resource =
        "class %s extends Resource implements Remotable<Void> {"
            + " public Void operations() { return null; } }\n";
    Files.writeString(
        folder.resolve("First.java"),
        "import dev.baton.net.*; import dev.baton.resource.*;\n"
            + resource.formatted("First")
            + resource.formatted("Second"));

    Ended ended =
        run(
            "mkfifo said; baton node First.java >said & exec <said;"
                + " read -r; read -r a; kill $!; cat; echo $a");

    assertThat(ended.out()).as(ended.err()).isEqualTo("  Second\nFirst\n");
  }

  @Test
  void mistakesAreNamed() throws Exception {
    Files.writeString(folder.resolve("Plain.java"), "class Plain {}");

    assertThat(run("baton node Plain.java"))
        .isEqualTo(
            new Ended(2, "", "baton: Plain.java declares no Resource that implements Remotable\n"));
    assertThat(run("baton node --key k.pem Plain.java"))
        .isEqualTo(new Ended(2, "", "baton: TLS needs all of --certificate, --key and --trust\n"));
    assertThat(run("baton node --listen 7000 Plain.java").err()).contains("write host:port");
  }

  @Test
  void aMachineSharesOutputAndAssertionsAndWaitingForItIsNoDeadlock() throws Exception {
    Files.writeString(
        folder.resolve("Program.java"),
        """
        import dev.baton.channel.*;
        import dev.baton.net.*;
        import dev.baton.resource.*;

        static class Slow extends Resource implements Remotable<Void> {
          Slow(SendPort<Long> pids) {
            process("slow", () -> {
              IO.println("assertions " + Slow.class.desiredAssertionStatus());
              Thread.sleep(1500); // Longer than the command takes to look for a hang.
              pids.send(ProcessHandle.current().pid());
            });
          }

          public Void operations() { return null; }
        }

        void main() throws Exception {
          Channel<Long> pids = Channel.unbounded();
          try (Node node = Node.start()) {
            node.startMachine(Slow.class).create(Slow.class, pids);
            assert pids.receive() != ProcessHandle.current().pid();
          }
        }
        """);

    assertThat(run("baton run Program.java")).isEqualTo(new Ended(0, "assertions true\n", ""));
  }
}
