package dev.baton.cli;

import static dev.baton.cli.Command.baton;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proof that {@link CasesTest} runs can fail: it does for each fault put into the protocol. */
class LinkProofTest {
  private static final String PROTOCOL = "dev/baton/net/link/Protocol.java";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          repeats are heard; number == expected; number <= expected; 2; 5.3|Refusal
          resent out of order; inFlight.removeLast(); inFlight.removeFirst(); 2; 5.3
          nothing is resent; while (!inFlight.isEmpty(); while (inFlight.size() > 9; 2; 5.1|was due
          no credit returns; inFlightCost -= cost; inFlightCost -= 0 * cost; 1; 5.1
          confirmed on arrival; <>(heard,; <>(heard + arrived.size(),; 2; was not heard
          """)
  void aFaultInTheProtocolIsFound(
      String fault, String sound, String faulty, int window, String property) throws IOException {
    String source = Files.readString(Command.ROOT.resolve("baton-net/src/main/java/" + PROTOCOL));
    assertThat(source).containsOnlyOnce(sound);
    // A source beside the program takes the place of the shipped class.
    Files.createDirectories(folder.resolve(PROTOCOL).getParent());
    Files.writeString(folder.resolve(PROTOCOL), source.replace(sound, faulty));
    Path proof = folder.resolve("LinkProof.java");
    Files.copy(Command.ROOT.resolve("cases/remote/LinkProof.java"), proof);

    Command check = baton("check", "--json", proof, "--", 2, window);

    assertThat(check.status()).as(check.out() + check.err()).isEqualTo(1);
    assertThat(check.json().get("summary").getAsString()).containsPattern(property);
  }
}
