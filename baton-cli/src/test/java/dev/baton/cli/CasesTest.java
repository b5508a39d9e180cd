package dev.baton.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds every program of cases/ and examples/ to its header lines, as cases/README.md says. */
class CasesTest {
  private static final Pattern CHECK = Pattern.compile("// check (.*?) *=> (\\S+)");
  private static final Pattern RUN = Pattern.compile("// run( --.*)?");

  @TestFactory
  List<DynamicTest> headerLines() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path program : programs()) {
      for (String line : Files.readAllLines(program)) {
        String name = Command.ROOT.relativize(program) + " " + line;
        if (line.startsWith("// check ")) {
          tests.add(dynamicTest(name, () -> check(name, program, line)));
        } else if (RUN.matcher(line).matches()) {
          tests.add(dynamicTest(name, () -> run(name, program, line)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> programs() throws IOException {
    try (Stream<Path> cases = Files.walk(Command.ROOT.resolve("cases"));
        Stream<Path> examples = Files.walk(Command.ROOT.resolve("examples"))) {
      return Stream.concat(cases, examples)
          .filter(file -> file.toString().endsWith(".java"))
          .filter(file -> file.toString().contains(System.getProperty("cases", "")))
          .sorted()
          .toList();
    }
  }

  private static void check(String name, Path program, String line) {
    Matcher header = CHECK.matcher(line);
    assertThat(header.matches()).as("%s is well formed", name).isTrue();

    Command check = baton(header.group(1), "check", "--json", program);

    String result = check.result();
    assertThat(result)
        .as("%s: %s", name, check.json().get("summary"))
        .isIn((Object[]) header.group(2).split("\\|"));
    assertThat(check.status())
        .isEqualTo(result.equals("verified") ? 0 : result.equals("incomplete") ? 3 : 1);
  }

  private static void run(String name, Path program, String line) {
    Command run =
        assertTimeoutPreemptively(
            Duration.ofMinutes(2), () -> baton(line.substring(6), "run", program), name);

    assertThat(run.status()).as("%s: %s", name, run.err()).isZero();
  }

  private static Command baton(String rest, Object... first) {
    Stream<String> words = Arrays.stream(rest.split(" ")).filter(word -> !word.isEmpty());
    return Command.baton(Stream.concat(Arrays.stream(first), words).toArray());
  }
}
