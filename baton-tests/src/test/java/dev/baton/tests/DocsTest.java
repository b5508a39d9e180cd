package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the documentation true: its code is tested code, and its links lead somewhere. */
class DocsTest {
  private static final Pattern JAVA_BLOCK =
      Pattern.compile("(?m)(?:^ *<!-- file: (\\S+) -->\\n)?^ *```java\\n((?s:.*?))^ *```");
  private static final Pattern ANY_CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADER_LINE = Pattern.compile("(?m)^// (check |run\\b)");

  static List<Path> pages() throws IOException {
    return Project.files("", ".md");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaBlockIsAnExcerptOfATestedFile(Path page) throws IOException {
    for (MatchResult block : JAVA_BLOCK.matcher(Files.readString(page)).results().toList()) {
      String name = block.group(1);
      assertThat(name)
          .as("%s: a <!-- file: ... --> line before%n%s", page, block.group())
          .isNotNull();
      String source = Files.readString(Project.ROOT.resolve(name));

      assertThat(name.contains("/src/") || HEADER_LINE.matcher(source).find())
          .as("%s is in a module, or has a header line for CasesTest", name)
          .isTrue();
      assertThat(withoutIndentation(source))
          .as("%s quotes %s", page, name)
          .contains(withoutIndentation(block.group(2)));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    String prose = ANY_CODE.matcher(Files.readString(page)).replaceAll("");

    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link of %s", page).exists();
      if (link.group(2) != null) {
        assertThat(anchorsOf(target)).as("%s links to %s", page, target).contains(link.group(2));
      }
    }
  }

  /** As GitHub makes them. */
  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String withoutIndentation(String code) {
    return "\n" + code.replaceAll("(?m)^ +", "");
  }
}
