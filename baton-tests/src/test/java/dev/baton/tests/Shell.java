package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** A line of bash that has been started in a folder, as a user would type it. */
final class Shell implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** What a line that has ended left behind. */
  record Ended(int status, String out, String err) {}

  private final Process process;
  private final Path out;
  private final Path err;

  Shell(Path folder, String line) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    // In a file, the line's characters do not depend on this JVM's locale.
    Path script = Files.writeString(Files.createTempFile(folder, "line", ".sh"), line);
    ProcessBuilder builder = new ProcessBuilder("bash", script.toString());
    builder.environment().keySet().removeIf(name -> name.matches("NO_COLOR|BATON_.*"));
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    process = builder.start();
  }

  static Ended run(Path folder, String line) throws IOException, InterruptedException {
    try (Shell shell = new Shell(folder, line)) {
      return shell.end();
    }
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  void awaitOutput(String pattern) {
    long start = System.nanoTime();
    while (process.isAlive() && System.nanoTime() - start < PATIENCE.toNanos() && !shows(pattern)) {
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
    assertThat(read(out) + read(err)).containsPattern(pattern);
  }

  Ended end() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE)).as("ends, after: %s%s", read(out), read(err)).isTrue();
    return new Ended(process.exitValue(), read(out), read(err));
  }

  private boolean shows(String pattern) {
    return Pattern.compile(pattern).matcher(read(out) + read(err)).find();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
