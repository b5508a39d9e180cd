package dev.baton.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each check whose output the manual shows. A line of three dots stands for any lines. */
class TranscriptsTest {
  private static final Pattern TRANSCRIPT =
      Pattern.compile("(?m)^\\$ \\./baton (check .*)\\n((?s:.*?))^(?=\\$ |```)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> transcripts() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult shown : TRANSCRIPT.matcher(Files.readString(page)).results().toList()) {
        String name = page.getFileName() + ": " + shown.group(1);
        tests.add(dynamicTest(name, () -> assertPrints(name, shown.group(1), shown.group(2))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Command.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Command.ROOT.resolve("README.md")), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private void assertPrints(String name, String line, String shown) {
    String printed = Command.baton(Stream.of(line.split(" ")).map(this::placed).toArray()).out();

    String pattern =
        shown
            .lines()
            .map(text -> text.strip().equals("...") ? "(?s:.*)" : Pattern.quote(text + "\n"))
            .collect(Collectors.joining());
    assertThat(printed.matches(pattern))
        .as("%s shows%n%s%nbut prints%n%s", name, shown, printed)
        .isTrue();
  }

  /** A program is the project's, and a saved run goes to the temporary folder. */
  private Object placed(String word) {
    if (word.endsWith(".java")) {
      return Command.ROOT.resolve(word);
    }
    return word.endsWith(".replay") ? folder.resolve(word) : word;
  }
}
