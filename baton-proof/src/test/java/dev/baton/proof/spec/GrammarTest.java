package dev.baton.proof.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GrammarTest {
  @Test
  void aSignalIsHeardExactlyIfSomebodyWaits() {
    assertThat(List.of("", "##", "#[[]", "[[][]]#[]", "[]#[["))
        .allMatch(MonitorSpecification::beginsASentence);
    assertThat(List.of("]", "[#", "[[]#]", "[]]", "#]["))
        .noneMatch(MonitorSpecification::beginsASentence);
  }
}
