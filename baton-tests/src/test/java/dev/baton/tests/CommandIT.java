package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.baton.tests.Shell.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, in what only a real process shows. */
@ExtendWith(Installation.class)
class CommandIT {
  private static final String ENDLESS =
      """
      volatile long count;
      void add() { while (true) count++; }
      void main() { new Thread(this::add).start(); add(); }
      """;

  @TempDir Path folder;

  private Ended run(String source, String line) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("Program.java"), source);
    return Shell.run(folder, Installation.with(line));
  }

  /** A line that runs on a pseudo-terminal. */
  private static String onATerminal(String line) {
    return "TERM=xterm " + Project.program("script") + " -qec '" + line + "' /dev/null";
  }

  @Test
  void runGivesTheProgramItsArgumentsStreamsAndStatus() throws Exception {
    String source =
        "void main(String[] a) { IO.println(IO.readln() + a[0]); System.exit(a.length); }";

    assertThat(run(source, "echo in | baton run Program.java -- ' a' -b c d"))
        .isEqualTo(new Ended(4, "in a\n", ""));
  }

  @Test
  void runHasAssertionsOnAndWaitsForOtherThreads() throws Exception {
    String source =
        """
        void main() {
          Thread main = Thread.currentThread();
          new Thread(() -> { while (main.isAlive()) Thread.yield(); IO.println("last"); }).start();
          assert false : "no";
        }
        """;
    String trace =
        "Exception in thread \"main\" java.lang.AssertionError: no\n"
            + "\tat Program.main(Program.java:4)\n";

    assertThat(run(source, "baton run Program.java")).isEqualTo(new Ended(1, "last\n", trace));
  }

  @Test
  void runReportsAHangButOnlyOnceNobodyCanEndIt() throws Exception {
    String source =
        """
        import dev.baton.process.Processes;
        import dev.baton.sync.Semaphore;
        void main() throws Exception {
          Semaphore late = new Semaphore("late", 0);
          Thread.startVirtualThread(() -> { LockSupport.parkNanos(1_200_000_000); late.release(); });
          late.acquire();
          IO.println("released");
          Processes.spawn("stuck", () -> late.acquire()).join();
        }
        """;

    Ended hung = run(source, "baton run Program.java");

    assertThat(hung.status()).isEqualTo(1);
    assertThat(hung.out()).isEqualTo("released\n");
    assertThat(hung.err())
        .startsWith("baton: deadlock")
        .containsPattern("main waits .* stuck")
        .containsPattern("stuck waits .* late.* Program.java:8");
  }

  @Test
  void pathsInOtherScriptsWorkInAnyLocale() throws Exception {
    String check = "baton check --json --fairness=STRONG --waiting fifo 'мои файлы/程序.java'";

    Ended both =
        run(
            "void main() { assert false : \"İé\"; }",
            """
            mkdir 'мои файлы'; mv Program.java 'мои файлы/程序.java'
            LC_ALL=C %s; LC_ALL=xx_XX BATON_OPTS=-Duser.language=tr %1$s; rm -r 'мои файлы'
            """
                .formatted(check));

    assertThat(both.out().lines())
        .as(both.err())
        .hasSize(2)
        .allSatisfy(
            json ->
                assertThat(JsonParser.parseString(json).toString())
                    .contains("\"result\":\"assertion\"", "İé", "程序.java"));
  }

  @Test
  void colourIsForATerminalThatHasNotDeclinedIt() throws Exception {
    String check = "baton check Program.java";

    assertThat(run("void main() {}", onATerminal(check)).out()).contains("\033[1;32mverified");
    assertThat(run("void main() {}", "NO_COLOR=1 " + onATerminal(check)).out())
        .contains("verified")
        .doesNotContainPattern("\033\\[[0-9;]*m");
    assertThat(run("void main() {}", check).out()).startsWith("verified: ");
  }

  @Test
  void aLongSearchShowsProgressAndControlCPrintsWhatWasCovered() throws Exception {
    Files.writeString(folder.resolve("Program.java"), ENDLESS);
    // A shell that was started in the background passes on that SIGINT is ignored.
    String check = "exec env --default-signal=INT NO_COLOR=1 baton check Program.java";
    try (Shell shell = new Shell(folder, Installation.with(onATerminal(check)))) {
      shell.awaitOutput("searching for \\d+ s: [1-9]");
      shell.type("\003");
      Ended stopped = shell.end();

      assertThat(stopped.out()).containsPattern("(?s)incomplete: .*stopped.*[1-9][0-9,]* state");
      assertThat(stopped.status()).isEqualTo(3);
    }
  }

  @Test
  void completionOffersOptionsAndTheirValues() throws Exception {
    String line =
        """
        source <(baton completion)
        offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_baton; echo "${COMPREPLY[*]}"; }
        offer baton check --fair; offer baton check --fairness st
        """;

    assertThat(run("", line).out()).isEqualTo("--fairness\nstrong\n");
  }

  @Test
  void withoutAJdkItSaysSoInOneLine() throws Exception {
    Ended refused = run("", "BATON_JAVA_HOME=$PWD baton --version");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).startsWith("baton: JDK 25 is needed").hasLineCount(1);
  }

  @Test
  void theStartUpCacheServesBothCommandsAndIsNotNeeded() throws Exception {
    String insist = "BATON_OPTS=-XX:AOTMode=on baton ";

    assertThat(Installation.cache()).isDirectoryContaining("glob:**.aot");
    assertThat(
            run("void main() {}", insist + "run Program.java && " + insist + "check Program.java"))
        .returns(0, Ended::status);
    assertThat(run("void main() {}", "BATON_CACHE=Program.java/x baton run Program.java"))
        .isEqualTo(new Ended(0, "", ""));
  }

  @Test
  void graphvizShowsTheUsersTextAsItIs() throws Exception {
    String line = "baton check --dot g.dot '%s/Hostile.java' >&2; %s -Tsvg g.dot";

    Ended drawn = run("", line.formatted(Installation.programs(), Project.program("dot")));

    assertThat(drawn.status()).as(drawn.err()).isZero();
    assertThat(drawn.err()).startsWith("deadlock: ").doesNotContain("\033", "Warning");
    assertThat(drawn.out()).contains("&lt;/script&gt;&lt;img src=x&gt;&quot;\\N&amp;lt;\\u001b");
  }
}
