package dev.baton.check.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.baton.check.explore.Engine;
import dev.baton.check.explore.JvmFlags;
import dev.baton.check.source.ClassPaths;
import dev.baton.check.worker.Wire.Reply;
import dev.baton.check.worker.Wire.Request;
import dev.baton.spec.Spec;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** A running {@link WorkerMain}, as the JVM that started it sees it. For one thread at a time. */
final class WorkerProcess implements AutoCloseable {
  /** One class from each jar that the engine needs. */
  private static final List<Class<?>> NEEDED =
      List.of(
          Engine.class,
          Spec.class,
          Gson.class,
          ClassReader.class,
          Remapper.class,
          ClassNode.class,
          Analyzer.class);

  /** These would bring the test JVM's agents and garbage collector into the worker. */
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Duration GRACE = Duration.ofMinutes(5);

  private final Process process;

  /** What the worker prints, and at the end an empty value. */
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  WorkerProcess(List<String> extraFlags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JvmFlags.ALL);
    command.add("-XX:MaxRAMPercentage=50");
    command.add("-Duser.language=" + Locale.getDefault().getLanguage());
    command.add("-Duser.country=" + Locale.getDefault().getCountry());
    command.add("-Duser.timezone=" + TimeZone.getDefault().getID());
    command.addAll(extraFlags);
    command.addAll(List.of("-cp", classPath(), WorkerMain.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    JVM_VARIABLES.forEach(builder.environment()::remove);
    process = builder.start();
    Thread.ofPlatform().name("baton-worker-output").daemon().start(this::collectOutput);
  }

  private static String classPath() {
    return NEEDED.stream()
        .map(type -> ClassPaths.entryOf(type).toString())
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  private void collectOutput() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.add(Optional.of(line));
      }
    } catch (IOException closed) {
      lines.add(Optional.of(closed.toString()));
    } finally {
      lines.add(Optional.empty());
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /**
   * Sends a request and waits for the reply. After any exception the worker is of no more use.
   *
   * @throws IOException if the worker ends, or a search stays silent long past its time limit
   */
  Reply ask(Request request) throws IOException, InterruptedException {
    StringBuilder printed = new StringBuilder();
    try {
      Writer input = process.outputWriter(UTF_8);
      input.write(Wire.encode(request) + "\n");
      input.flush();
    } catch (IOException ended) {
      printed.append(ended).append('\n'); // What it printed will say why.
    }
    Duration limit = request.question().options().timeLimit().plus(GRACE);
    long seconds = request.schedule() == null ? limit.toSeconds() : Long.MAX_VALUE;
    while (true) {
      Optional<String> line = lines.poll(seconds, TimeUnit.SECONDS);
      if (line == null) {
        throw new IOException("the checker's JVM does not answer\n" + printed);
      } else if (line.isEmpty()) {
        throw new IOException(
            "the checker's JVM ended with status " + process.waitFor() + "\n" + printed);
      } else if (line.get().contains(Wire.MARK)) {
        return Wire.decode(line.get(), Reply.class);
      }
      printed.append(line.get()).append('\n');
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
