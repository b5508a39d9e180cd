package dev.baton.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The source tree, and the machine that it is on. */
final class Project {
  static final Path ROOT =
      Path.of(System.getProperty("baton.root", "..")).toAbsolutePath().normalize();

  private Project() {}

  /** The files under a folder of the project whose names end so, without the build's output. */
  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .filter(file -> !ROOT.relativize(file).toString().matches("(\\.git|(.*/)?target)/.*"))
          .sorted()
          .toList();
    }
  }

  /** A program on the path. Without it the test is skipped, except in CI, where it fails. */
  static Path program(String... names) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assertFalse(found.isEmpty() && System.getenv("CI") != null, names[0] + " is missing");
    assumeTrue(found.isPresent(), names[0] + " is not installed");
    return found.get();
  }
}
