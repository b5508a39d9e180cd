package dev.baton.check.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Location;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "class Café { String price = \"5 €\"; }\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecidesAndIsDropped(Charset charset) {
    assertThat(SourceText.decode(("\uFEFF" + TEXT).getBytes(charset), null))
        .isEqualTo(new SourceText(TEXT, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsKnownWithoutAMark(Charset charset) {
    assertThat(SourceText.decode(TEXT.getBytes(charset), null))
        .isEqualTo(new SourceText(TEXT, false));
  }

  @Test
  void anythingElseIsAGuessUnlessItsEncodingIsNamed() {
    Charset cyrillic = Charset.forName("windows-1251");

    assertThat(SourceText.decode(TEXT.getBytes(Charset.forName("windows-1252")), null))
        .isEqualTo(new SourceText(TEXT, true));
    assertThat(SourceText.decode("// мир".getBytes(cyrillic), cyrillic))
        .isEqualTo(new SourceText("// мир", false));
    assertThat(SourceText.decode("// мир".getBytes(UTF_8), cyrillic).text()).isEqualTo("// мир");
  }

  @Test
  void sourcesAreFoundFromAFolderOfClasses(@TempDir Path project) throws IOException {
    Path file = Files.createDirectories(project.resolve("src/test/java/a/b")).resolve("C.java");
    Files.writeString(file, "one\r\n  two\rthree");
    Path classes = Files.createDirectories(project.resolve("build/classes/java/test"));
    Sources sources = new Sources(Map.of(), Sources.rootsNear(List.of(classes)));

    assertThat(sources.line(new Location("a.b.C$1", "run", "C.java", 2))).isEqualTo("two");
    assertThat(sources.line(new Location("a.b.C", "run", "C.java", 4))).isEmpty();
    assertThat(sources.line(new Location("a.b.D", "run", "D.java", 1))).isEmpty();
  }

  @Test
  void aClassCannotNameAFileOutsideTheRoots(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Other.java"), "private");
    Sources sources = new Sources(Map.of(), List.of(Files.createDirectory(folder.resolve("src"))));

    assertThat(sources.file(new Location("C", "run", "../Other.java", 1))).isEmpty();
  }
}
