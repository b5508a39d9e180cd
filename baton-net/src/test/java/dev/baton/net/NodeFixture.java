package dev.baton.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendPort;
import dev.baton.process.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Nodes on loopback that are closed after each test, and whose failures the test can receive. */
@Timeout(180)
abstract class NodeFixture {
  static final Codec<Integer> NUMBERS =
      Codec.of(n -> ByteBuffer.allocate(4).putInt(n).array(), b -> ByteBuffer.wrap(b).getInt());

  final Channel<LinkException> failures = Channel.unbounded();
  private final Deque<AutoCloseable> open = new ArrayDeque<>();

  /** A task in a thread of its own. */
  record Background(Thread thread, CompletableFuture<Void> ending) {
    void awaitParked() throws InterruptedException {
      until(() -> thread.getState() == Thread.State.WAITING || ending.isDone());
      assertThat(ending).isNotDone();
    }

    /** Waits for the end, and gives what was thrown, or null. */
    Throwable thrown() {
      return ending.handle((nothing, thrown) -> thrown).join();
    }
  }

  NodeBuilder builder() {
    return Node.builder().onFailure(failures::trySend);
  }

  Node node() throws IOException {
    return start(builder());
  }

  Node start(NodeBuilder builder) throws IOException {
    return closeLater(builder.start());
  }

  Proxy proxy() throws IOException {
    Proxy proxy = new Proxy();
    open.addLast(proxy);
    return proxy;
  }

  <T extends AutoCloseable> T closeLater(T resource) {
    open.addFirst(resource);
    return resource;
  }

  @AfterEach
  void closeAll() throws Exception {
    while (!open.isEmpty()) {
      open.removeFirst().close();
    }
  }

  static Background background(Task<?> task) {
    CompletableFuture<Void> ending = new CompletableFuture<>();
    Runnable body =
        () -> {
          try {
            task.run();
            ending.complete(null);
          } catch (Throwable thrown) {
            ending.completeExceptionally(thrown);
          }
        };
    return new Background(Thread.ofPlatform().daemon().start(body), ending);
  }

  /** Waits for a state. The test's timeout bounds the wait. */
  static void until(BooleanSupplier state) throws InterruptedException {
    while (!state.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  static void sendRange(SendPort<Integer> port, int from, int to) throws InterruptedException {
    for (int i = from; i < to; i++) {
      port.send(i);
    }
  }

  static void expectRange(ReceivePort<Integer> port, int from, int to) throws InterruptedException {
    for (int i = from; i < to; i++) {
      int received = port.receive();
      if (received != i) {
        throw new AssertionError(received + " came where " + i + " was due");
      }
    }
  }
}
