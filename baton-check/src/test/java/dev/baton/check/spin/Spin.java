package dev.baton.check.spin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.check.terms.Result;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Spin's verifiers for a batch of programs. Compiling a verifier costs far more than running it, so
 * one holds the whole batch and picks its program by an environment variable.
 */
final class Spin {
  /** Spin takes at most 255 kinds of process. */
  static final int LARGEST_BATCH = 50;

  private final Path folder;

  Spin(Path folder, List<Twin> twins) throws IOException, InterruptedException {
    this.folder = Files.createDirectories(folder);
    StringBuilder model = new StringBuilder(resource("prelude.pml"));
    twins.forEach(twin -> model.append(twin.promelaProcesses()).append('\n'));
    model.append("init {\nc_code { now.seed = atoi(getenv(\"SEED\")); };\natomic { if\n");
    twins.forEach(twin -> model.append(twin.promelaStart()).append('\n'));
    model.append("fi }\n}\n").append(resource("claims.pml"));
    Files.writeString(folder.resolve("twins.pml"), model);
    run(0, "spin -a twins.pml");
    run(0, "gcc -O0 -w -DNOREDUCE -DSAFETY -DNOCLAIM -o safety pan.c");
    run(0, "gcc -O0 -w -DNOREDUCE -DNFAIR=3 -o liveness pan.c");
  }

  static boolean isInstalled() {
    return Stream.of("spin", "gcc")
        .allMatch(
            tool ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))));
  }

  /** The right answers: one, unless the program has both a failing assertion and a deadlock. */
  Set<Result> judge(Twin twin) throws IOException, InterruptedException {
    Set<Result> unsafe = EnumSet.noneOf(Result.class);
    if (finds(twin, "safety -E", "assertion violated")) {
      unsafe.add(Result.ASSERTION);
    }
    if (finds(twin, "safety -A", "invalid end state")) {
      unsafe.add(Result.DEADLOCK);
    }
    if (!unsafe.isEmpty()) {
      return unsafe;
    }
    if (finds(twin, "liveness -a -f -N none_granted", "acceptance cycle")) {
      return Set.of(Result.LIVELOCK);
    }
    boolean starves = finds(twin, "liveness -a -f -N one_stays_open", "acceptance cycle");
    return Set.of(starves ? Result.STARVATION : Result.VERIFIED);
  }

  /** Anything but that one error, or a whole search without any, is a fault of this harness. */
  private boolean finds(Twin twin, String verifier, String error)
      throws IOException, InterruptedException {
    String output = run(twin.seed(), "./" + verifier + " -n -w18 -m300000");
    if (output.contains("pan:1: " + error)) {
      return true;
    }
    if (!output.contains("errors: 0")
        || output.contains("depth reached 0,")
        || output.contains("depth too small")
        || output.contains("Search not completed")) {
      throw new IllegalStateException(verifier + " on " + twin.name() + ":\n" + output);
    }
    return false;
  }

  private static String resource(String name) throws IOException {
    try (InputStream text = Spin.class.getResourceAsStream(name)) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  private String run(int seed, String command) throws IOException, InterruptedException {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command.split(" "))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SEED", Integer.toString(seed));
    Process process = builder.start();
    try {
      if (!process.waitFor(5, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + Files.readString(log));
      }
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }
}
