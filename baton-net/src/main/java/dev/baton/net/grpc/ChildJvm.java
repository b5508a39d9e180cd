package dev.baton.net.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ResolvedModule;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** A node in a JVM that this one started. {@link Parent} is the other side. */
final class ChildJvm implements Transport.Child {
  private static final String MAIN_CLASS = "dev.baton.net.MachineMain";
  private static final long START_SECONDS = 120;

  private final Process process;
  private final Thread relay;
  private final String address;
  private final long patienceNanos;

  private ChildJvm(Process process, Thread relay, String address, Settings settings) {
    this.process = process;
    this.relay = relay;
    this.address = address;
    this.patienceNanos = 2 * settings.deadlineNanos() + SECONDS.toNanos(20);
  }

  static ChildJvm launch(Settings settings, List<Class<?>> types)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command(types));
    builder.environment().put("CLASSPATH", classPath(types));
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    CompletableFuture<String> address = new CompletableFuture<>();
    Thread relay =
        Thread.ofPlatform()
            .name("baton-net-output-" + process.pid())
            .daemon()
            .start(() -> relay(process.getInputStream(), address));
    boolean started = false;
    try {
      Parent.writeSettings(settings, process.getOutputStream());
      ChildJvm child = new ChildJvm(process, relay, address.get(START_SECONDS, SECONDS), settings);
      started = true;
      return child;
    } catch (ExecutionException | TimeoutException failure) {
      throw new IOException("the new JVM did not start a node; see its standard error", failure);
    } finally {
      if (!started) {
        process.destroyForcibly();
      }
    }
  }

  private static List<String> command(List<Class<?>> types) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("--sun-misc-unsafe-memory-access=allow");
    command.add("-Dstdout.encoding=" + System.out.charset().name());
    if (types.stream().anyMatch(Class::desiredAssertionStatus)) {
      command.add("-ea");
    }
    command.add(MAIN_CLASS);
    types.forEach(type -> command.add(type.getName()));
    return command;
  }

  /** Everything that the resource types and this library may have been loaded from. */
  private static String classPath(List<Class<?>> types) throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    List<Class<?>> needed = new ArrayList<>(types);
    needed.add(ChildJvm.class);
    for (Class<?> type : needed) {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation() != null) {
        addFile(source.getLocation(), entries);
      }
      for (ClassLoader each = type.getClassLoader(); each != null; each = each.getParent()) {
        if (each instanceof URLClassLoader loader) {
          for (URL url : loader.getURLs()) {
            addFile(url, entries);
          }
        }
      }
    }
    entries.add(System.getProperty("java.class.path", ""));
    // Not the module path itself, which may name a folder of jars.
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      module
          .reference()
          .location()
          .filter(location -> "file".equals(location.getScheme()))
          .ifPresent(location -> entries.add(Path.of(location).toString()));
    }
    entries.remove("");
    return String.join(File.pathSeparator, entries);
  }

  private static void addFile(URL url, Set<String> entries) throws IOException {
    try {
      if (url.getProtocol().equals("file")) {
        entries.add(Path.of(url.toURI()).toString());
      }
    } catch (URISyntaxException malformed) {
      throw new IOException("cannot pass " + url + " on to a new JVM", malformed);
    }
  }

  /** Copies the child's output to this JVM's, but for the line that gives its address. */
  private static void relay(InputStream output, CompletableFuture<String> address) {
    try (output) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = output.read(); next >= 0; next = output.read()) {
        line.write(next);
        if (next == '\n') {
          String text = line.toString(UTF_8);
          int mark = text.indexOf(Parent.READY);
          if (mark >= 0) {
            address.complete(text.substring(mark + Parent.READY.length()).strip());
            output.transferTo(System.out);
            return;
          }
          line.writeTo(System.out);
          line.reset();
        }
      }
      address.completeExceptionally(new IOException("its output has ended"));
    } catch (IOException broken) {
      address.completeExceptionally(broken);
    }
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public void stop() {
    try {
      Parent.askToClose(process.getOutputStream());
      process.waitFor(patienceNanos, NANOSECONDS);
      Threads.join(List.of(relay), SECONDS.toNanos(1));
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }
}
