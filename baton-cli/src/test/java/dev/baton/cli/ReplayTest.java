package dev.baton.cli;

import static dev.baton.cli.Command.baton;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static final Path TALLY = Path.of("src/test/resources/replay/Tally.java");
  private static final Path STORED = TALLY.resolveSibling("tally-v1.replay");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "library/Forks.java, -- 5 naive, deadlock",
    "jdk/SharedList.java, -- add, race",
    "jdk/LostUpdate.java, --allow-races, assertion",
    "fairness/TestAndSet.java, '', starvation",
    "fairness/Dekker.java, --waiting linear, overtaking",
    "fairness/ClaimThenLook.java, '', livelock"
  })
  void aSavedViolationGivesTheSameTraceAgain(String name, String options, String result) {
    Path program = Command.ROOT.resolve("cases").resolve(name);
    Path file = folder.resolve("saved");
    Stream<Object> words = Stream.of("check", "--json", "--save", file, program);
    Stream<String> rest = Stream.of(options.split(" ")).filter(word -> !word.isEmpty());

    Command found = baton(Stream.concat(words, rest).toArray());
    Command replayed = baton("check", "--json", "--replay", file, program);

    assertThat(found.result()).isEqualTo(result);
    assertThat(replayed.status()).as(replayed.err()).isEqualTo(1);
    for (String member : new String[] {"result", "trace", "cycleStart", "waits"}) {
      assertThat(replayed.json().get(member)).as(member).isEqualTo(found.json().get(member));
    }
  }

  @Test
  void aFileOfVersionOneStillReplays() {
    Command replay = baton("check", "--replay", STORED, TALLY);

    assertThat(replay.out()).as(replay.err()).startsWith("assertion: ").contains("lost an update");
  }

  @ParameterizedTest
  @CsvSource({
    "count.set(seen + 1), count.incrementAndGet()",
    "other.start(), other.run()",
    "assert count.get() ==, assert count.get() <=",
    "class Tally {, class Renamed { static class Tally { static void add() {} }"
  })
  void aChangedProgramNoLongerFits(String before, String after) throws IOException {
    Path changed = folder.resolve("Tally.java");
    Files.writeString(changed, Files.readString(TALLY).replace(before, after));

    Command replay = baton("check", "--replay", STORED, changed);

    assertThat(replay.status()).as(replay.out()).isEqualTo(2);
    assertThat(replay.err()).contains("no longer fits the program");
  }

  /** As when a later engine ends its steps elsewhere, or has other words for its settings. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"turns\":[ | \"turns\":[[99,99],", "ending FAULT | ending OF_OLD"})
  void stepsThatDoNotFitGiveWayToANewSearchForTheSameViolation(String before, String after)
      throws IOException {
    Path older = folder.resolve("older");
    Files.writeString(older, Files.readString(STORED).replace(before, after));

    Command replay = baton("check", "--replay", older, TALLY);

    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.err()).contains("no longer fits the program", "a new search");
    assertThat(replay.out()).startsWith("assertion: ").contains("lost an update");
  }

  @Test
  void otherArgumentsDoNotFit() {
    assertThat(baton("check", "--replay", STORED, TALLY, "--", "3").err())
        .contains("saved with the arguments [2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1 | \"version\":2 | version 2",
        "\"turns\":[ | \"turns\":[[0], | [0] is not a turn",
        "\"turns\" | \"other\" | turns is missing",
        "\"weak\" | \"kind\" | is no fairness",
        "\"assertion\" | \"verified\" | is no violation",
        "\"cycleStart\":null | \"cycleStart\":999 | cycleStart",
        "baton-replay | other | not a replay file",
        "} | '' | damaged"
      })
  void aDamagedFileIsRefusedWithTheCause(String before, String after, String cause)
      throws IOException {
    Path damaged = folder.resolve("damaged");
    Files.writeString(damaged, Files.readString(STORED).replace(before, after));

    Command replay = baton("check", "--replay", damaged, TALLY);

    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.err()).contains(cause).doesNotContain("\tat ");
  }

  @Test
  void withoutAViolationAnEarlierFileIsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("saved"), "earlier");
    Path program = Files.writeString(folder.resolve("Fine.java"), "void main() {}");

    assertThat(baton("check", "--save", file, program).err()).contains("no violation to save");
    assertThat(file).hasContent("earlier");
  }
}
