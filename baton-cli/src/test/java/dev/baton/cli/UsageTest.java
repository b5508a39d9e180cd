package dev.baton.cli;

import static dev.baton.cli.Command.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.explore.JvmFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class UsageTest {
  @TempDir Path folder;

  private Path source(String text) throws IOException {
    return Files.writeString(folder.resolve("Program.java"), text);
  }

  private static void assertRefused(Command command, String... causes) {
    assertThat(command.status()).as("%s", command).isEqualTo(2);
    assertThat(command.out()).isEmpty();
    assertThat(command.err())
        .startsWith("baton: ")
        .contains(causes)
        .doesNotContain("\tat ", "\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check"})
  void aProgramThatCannotStartIsRefusedWithTheCause(String verb) throws IOException {
    assertRefused(baton(verb, folder.resolve("Gone.java")), "Gone.java", "no such file");
    assertRefused(baton(verb, folder), "is a folder");
    assertRefused(baton(verb, "com.example.Gone"), "com.example.Gone", "class path");
    assertRefused(baton(verb, "Program.class"), "--class-path");
    assertRefused(baton(verb, "-cp", "gone.jar", "Program"), "gone.jar", "does not exist");
    assertRefused(baton(verb, "-cp", source("text"), "Program"), "no folder and no jar");
    assertRefused(baton(verb, source("")), "no main method");
    assertRefused(baton(verb, source("class Program {}")), "main method");
    assertRefused(baton(verb, source("class Program { private void main() {} }")), "main method");
    assertRefused(baton(verb, source("class P { P(int n) {} void main() {} }")), "main method");
    assertRefused(
        baton(verb, source("void main() {\n int n = \"\033[2J\"; }")),
        "Program.java:2",
        "incompatible types");
  }

  @ParameterizedTest
  @CsvSource({
    "--jsn, --json",
    "--fairness=kind, 'kind'",
    "--waiting=, --waiting",
    "--time-limit=0s, above zero",
    "--time-limit=-1, above zero",
    "--time-limit=soon, 'soon'",
    "--encoding=klingon, klingon",
    "--html=no/such/folder/a.html, no folder",
    "--html=Program.java, source file",
    "--source-path=gone, gone is on the source path",
    "-n, put -- before it",
    "Other.java, name only the file",
    "--dot=., is a folder",
    "--replay=gone.replay, no such file"
  })
  void aBadOptionIsRefusedWithTheCause(String option, String cause) throws IOException {
    assertRefused(baton("check", option, source("void main() {}")), cause);
  }

  @Test
  void aMissingVerbIsSuggestedAndHelpIsOne() {
    assertRefused(baton("Program.java"), "'baton check' before the file");
    assertThat(baton("help", "check").out()).isEqualTo(baton("check", "--help").out());
  }

  @Test
  void aReplaySaysThatItIgnoresOtherOptions() throws IOException {
    Path program = source("void main() { assert false; }");
    Path saved = folder.resolve("saved");
    baton("check", "--terminates", "--save", saved, program);

    assertThat(baton("check", "--terminates", "--replay", saved, program).err()).isEmpty();
    assertThat(baton("check", "--allow-races", "--replay", saved, program).err())
        .contains("uses the options that were saved");
  }

  @Test
  void oneFileIsNotWrittenTwice() throws IOException {
    Path file = folder.resolve("out");

    assertRefused(baton("check", "--html", file, "--replay", file, source("")), "two purposes");
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "90s, PT90S", "90, PT90S", "1.5m, PT90S", "2h, PT2H"})
  void timesHaveUnits(String text, Duration time) {
    assertThat(new SearchOptions.TimeConverter().convert(text)).isEqualTo(time);
  }

  @Test
  void whatFollowsTwoDashesBelongsToTheProgram() throws IOException {
    Path echo =
        source("void main(String[] a) { dev.baton.spec.Spec.outcome(String.join(\"|\", a)); }");

    Command check =
        baton("check", "--json", echo, "--", "--help", "@pom.xml", "", "a b.java", "--");

    assertThat(check.json().get("outcomes").toString())
        .isEqualTo("[\"--help|@pom.xml||a b.java|--\"]");
  }

  @Test
  void theManualAndTheCompletionKnowEveryOption() throws IOException {
    String manual = Files.readString(Command.ROOT.resolve("docs/command-line.md"));
    String completion = baton("completion").out();
    for (String verb : List.of("run", "check", "node")) {
      CommandLine command = Baton.commandLine().getSubcommands().get(verb);
      List<String> options =
          command.getCommandSpec().options().stream().map(option -> option.longestName()).toList();

      assertThat(manual).contains(options);
      assertThat(completion).contains(options);
      assertThat(baton(verb, "--help").out()).contains(options);
    }
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    String version = baton("--version").out().strip().replace("baton ", "");

    assertThat(Files.readString(Command.ROOT.resolve("pom.xml")))
        .containsPattern("baton-parent</artifactId>\\s*<version>" + version + "<");
  }

  @Test
  void theLauncherPassesTheEnginesFlags() throws IOException {
    List<String> flags = new ArrayList<>();
    for (String file : List.of("jvm.options", "check.options")) {
      flags.addAll(Files.readAllLines(Path.of("src/main/dist/lib", file)));
    }

    assertThat(flags).containsAll(JvmFlags.ALL);
  }
}
