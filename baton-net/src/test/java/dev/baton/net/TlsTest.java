package dev.baton.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import dev.baton.net.wire.Frame;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Status;
import io.grpc.TlsChannelCredentials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest extends NodeFixture {
  @TempDir private Path folder;
  private Authority ours;
  private Node server;
  private ReceivePort<String> in;

  @BeforeEach
  void startServer() throws Exception {
    ours = new Authority(folder, "ours");
    server = start(certified(ours, "127.0.0.1"));
    in = server.publish("in", Codec.text());
  }

  private NodeBuilder certified(Authority issuer, String address) throws Exception {
    Authority.Identity identity = issuer.certify(address);
    return builder().tls(identity.certificate(), identity.key(), ours.certificate());
  }

  private void assertOnlyTheCertifiedAreHeard() throws Exception {
    start(certified(ours, "127.0.0.1")).connect(server.address(), "in", Codec.text()).send("ours");
    assertThat(in.receive()).isEqualTo("ours");
  }

  @Test
  void aClientWithoutACertificateIsTurnedAway() throws Exception {
    ChannelCredentials anonymous =
        TlsChannelCredentials.newBuilder().trustManager(ours.certificate().toFile()).build();
    for (ChannelCredentials credentials : List.of(anonymous, InsecureChannelCredentials.create())) {
      RawClient client = closeLater(new RawClient(server, credentials));
      client.greet(RawClient.hello("in"));
      client.write(Frame.newBuilder().addEntries(RawClient.message("anonymous")));
      assertThat(client.status.get().getCode()).isEqualTo(Status.Code.UNAVAILABLE);
      assertThat(client.frames.tryReceive().isClosed()).isTrue();
    }
    assertOnlyTheCertifiedAreHeard();
  }

  @Test
  void aClientWithAWrongCertificateIsTurnedAwayAndToldSo() throws Exception {
    // The second has our authority's name, so the client cannot know that its certificate is wrong.
    for (String issuer : List.of("theirs", "ours")) {
      Node stranger = start(certified(new Authority(folder, issuer), "127.0.0.1"));
      assertThatThrownBy(() -> stranger.connect(server.address(), "in", Codec.text()))
          .isInstanceOf(LinkException.class)
          .hasMessageContaining("TLS failed");
    }
    assertOnlyTheCertifiedAreHeard();
  }

  @Test
  void aServerMustBeCertifiedForItsAddress() throws Exception {
    Node misnamed = start(certified(ours, "127.0.0.2"));
    misnamed.publish("in", Codec.text());
    assertThatThrownBy(() -> server.connect(misnamed.address(), "in", Codec.text()))
        .isInstanceOf(LinkException.class)
        .hasMessageContainingAll("TLS failed", "127.0.0.1");
  }

  @Test
  void aMachineInheritsTls() throws Exception {
    Channel<Integer> echoes = Channel.unbounded();
    Machine machine = server.startMachine(MachinesTest.Echo.class);
    machine.create(MachinesTest.Echo.class, echoes).operations().numbers().send(7);
    assertThat(echoes.receive()).isEqualTo(7);
  }

  @Test
  void unusableFilesAreNamed() throws Exception {
    Authority.Identity identity = ours.certify("127.0.0.1");
    Path missing = folder.resolve("missing.pem");
    Path junk = Files.writeString(folder.resolve("junk.pem"), "not PEM");
    assertThatThrownBy(() -> builder().tls(identity.certificate(), missing, junk).start())
        .isInstanceOf(IOException.class)
        .hasMessageContaining("TLS key from " + missing);
    assertThatThrownBy(
            () -> builder().tls(identity.certificate(), junk, ours.certificate()).start())
        .isInstanceOf(IOException.class)
        .hasMessageContaining("must be PEM");
  }
}
