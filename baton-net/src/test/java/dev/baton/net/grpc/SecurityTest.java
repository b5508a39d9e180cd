package dev.baton.net.grpc;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.net.link.Address;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The builders that these tests ask for are never built, so no socket is opened. */
class SecurityTest {
  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0:0", "[::]:0"})
  void withoutTlsWhatIsNotLoopbackIsRefused(String address) throws IOException {
    Security clear = new Security(null);
    assertThatThrownBy(() -> clear.serverAt(Address.parse(address)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("not a loopback address: give the node TLS");
    assertThatThrownBy(() -> clear.channelTo(Address.parse(address)))
        .hasMessageContaining("not a loopback address");
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1:0", "[::1]:0", "localhost:0"})
  void loopbackNeedsNoTls(String address) {
    assertThatCode(() -> new Security(null).serverAt(Address.parse(address)))
        .doesNotThrowAnyException();
  }
}
