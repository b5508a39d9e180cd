package dev.baton.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.baton.channel.ReceivePort;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Skipped without Node.js and npm, except in CI. */
class NodeJsTest extends NodeFixture {
  private static final Path WORK = Path.of("target", "js");
  private static final Path PROTO = Path.of("src/main/proto/baton/net/v1/link.proto");

  record Greeting(int number, String text) {}

  @Test
  void aClientWrittenFromTheProtoFileSendsResumesAndCloses() throws Exception {
    assumeTrue(System.getenv("CI") != null || isOnPath("npm"), "npm is not installed");
    Files.createDirectories(WORK);
    for (String file : List.of("package.json", "send.js")) {
      Files.copy(Path.of("src/test/js", file), WORK.resolve(file), REPLACE_EXISTING);
    }
    assertSucceeds(
        run("npm", "install", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"));

    Node node = start(builder().windowBytes(10_000).bufferMessages(10));
    ReceivePort<Greeting> in = node.publish("greetings", Codec.json(Greeting.class));
    Proxy proxy = proxy().to(node);
    String proto = PROTO.toAbsolutePath().toString();
    Process client = run("node", "send.js", proto, proxy.address(), "greetings", "1000");
    // If the client fails, the receiving below ends too.
    client.onExit().thenRun(node::close);
    List<Greeting> greetings = new ArrayList<>();
    in.forEach(
        greeting -> {
          greetings.add(greeting);
          if (greeting.number() == 500) {
            proxy.cut();
          }
        });
    assertSucceeds(client);
    assertThat(greetings)
        .isEqualTo(range(0, 1_000).stream().map(i -> new Greeting(i, "héllo " + i)).toList());
    assertThat(proxy.connections()).isEqualTo(2);
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private Process run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(WORK.toFile()).redirectErrorStream(true).start();
    closeLater(process::destroyForcibly);
    return process;
  }

  private static void assertSucceeds(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
