package dev.baton.bench.remote;

import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendPort;
import dev.baton.net.Codec;
import dev.baton.net.Node;
import dev.baton.net.Remotable;
import dev.baton.process.Processes;
import dev.baton.resource.Capability;
import dev.baton.resource.Resource;
import java.io.IOException;

/** Two nodes with the default limits. A process receives each message from the port. */
final class BatonPeers implements Peers {
  static final class Echo extends Resource implements Remotable<Capability<String, String>> {
    @Override
    public Capability<String, String> operations() {
      return procedure("echo", text -> text);
    }
  }

  private final byte[] message = new byte[MESSAGE_BYTES];
  private final String text = "x".repeat(MESSAGE_BYTES);
  private final Node server = Node.builder().register(Echo.class).start();
  private final Node client = Node.start();
  private final ReceivePort<byte[]> in = server.publish("in", Codec.bytes());
  private final SendPort<byte[]> out = client.connect(server.address(), "in", Codec.bytes());
  private final Capability<String, String> echo =
      client.machineAt(server.address()).create(Echo.class).operations();

  BatonPeers() throws IOException, InterruptedException {}

  @Override
  public void stream(int count) throws InterruptedException {
    var receiver =
        Processes.spawn(
            () -> {
              for (int i = 0; i < count; i++) {
                in.receive();
              }
            });
    for (int i = 0; i < count; i++) {
      out.send(message);
    }
    receiver.join();
  }

  @Override
  public int call() throws InterruptedException {
    return echo.call(text).length();
  }

  @Override
  public void close() {
    client.close();
    server.close();
  }
}
