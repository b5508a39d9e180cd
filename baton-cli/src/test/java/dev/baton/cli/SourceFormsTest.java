package dev.baton.cli;

import static dev.baton.cli.Command.baton;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which people save, name and lay out a program. */
class SourceFormsTest {
  private static final String FAILING_LINE = "assert false : \"déjà vu €\";";
  private static final String BODY = "void main() {\n  " + FAILING_LINE + "\n}\n";
  private static final String CLASS = "public class Plain { " + BODY + "}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static void assertFailsOnLineTwo(Command check, String file) {
    assertThat(check.out())
        .as(check.err())
        .startsWith("assertion: ")
        .contains("déjà vu €", file + ":2", FAILING_LINE);
  }

  private static void tool(String name, Object... words) {
    String[] arguments = List.of(words).stream().map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void anyEncodingAndLineEndGivesTheSameReport(Charset charset, boolean mark) throws IOException {
    Path file = write("Plain.java", CLASS);
    Command clean = baton("check", file);
    Files.writeString(file, (mark ? "\uFEFF" : "") + CLASS.replace("\n", "\r\n"), charset);

    Command saved = baton("check", file);

    assertFailsOnLineTwo(saved, "Plain.java");
    assertThat(saved.out()).isEqualTo(clean.out());
    assertThat(saved.err().contains("read as Windows-1252"))
        .isEqualTo(!charset.name().contains("UTF"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Other.java", "my program (1).java", "2.java", "int.java", "a b/x.JAVA"})
  void aFileMayHaveAnyName(String name) throws IOException {
    String shown = Path.of(name).getFileName().toString();

    assertFailsOnLineTwo(baton("check", write(name, CLASS)), shown);
    assertFailsOnLineTwo(baton("check", write(name, BODY)), shown);
  }

  @Test
  void theClassWithTheMainMethodIsChosen() throws IOException {
    assertFailsOnLineTwo(baton("check", write("A.java", "class A {} " + CLASS)), "A.java");
  }

  @ParameterizedTest
  @CsvSource({"com/example/, com/example/util/", "'', com/example/util/"})
  void filesThatAreUsedAreFoundWithOrWithoutThePackagesFolders(String here, String below)
      throws IOException {
    write(here + "Broken.java", "is never used");
    write(here + "Near.java", "package com.example; class Near extends com.example.util.Far {}");
    write(below + "Far.java", "package com.example.util; public class Far { public " + BODY + "}");
    Path main =
        write(
            here + "Main.java",
            "package com.example; class Main { void main() { new Near().main(); } }");

    assertFailsOnLineTwo(baton("check", main), "Far.java");
  }

  @Test
  void batonCanBeImportedAsAModuleFromAnyFile() throws IOException {
    write("Helper.java", "import module dev.baton.core; class Helper { Single<String> one; }");

    assertThat(baton("check", write("Main.java", "void main() { new Helper(); }")).out())
        .startsWith("verified: ");
  }

  @Test
  void classesAndJarsAreFoundOnTheClassPath() throws IOException {
    Path library =
        write("library/Plain.java", "package lib; " + CLASS.replace("void", "public void"));
    Path main =
        write(
            "src/main/java/app/Main.java",
            "package app; class Main { void main() {\n new lib.Plain().main(); } }");
    Path jars = Files.createDirectory(folder.resolve("jars"));
    Path jar = jars.resolve("plain.jar");
    Path classes = folder.resolve("target/classes");
    tool("javac", "-d", folder.resolve("lib-classes"), library);
    tool("jar", "-cf", jar, "-C", folder.resolve("lib-classes"), ".");
    tool("javac", "-cp", jar, "-d", classes, main);

    for (Command check :
        List.of(
            baton("check", "--class-path", jar, main),
            baton("check", "-cp", classes + ":" + jars + "/*", "app.Main"))) {
      assertThat(check.out())
          .as(check.err())
          .startsWith("assertion: ")
          .contains("Main.java:2", "new lib.Plain().main();");
    }
    Files.move(library.getParent(), folder.resolve("lib"));
    assertFailsOnLineTwo(
        baton("check", "-cp", jar, "--source-path", folder, "lib.Plain"), "Plain.java");
  }
}
