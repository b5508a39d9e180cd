package dev.baton.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ConstantsTest {
  @Test
  void thePublicConstantsAreTheEngines() {
    assertThat(Arrays.toString(Result.values()))
        .isEqualTo(Arrays.toString(dev.baton.check.report.Result.values()));
    assertThat(Arrays.toString(Fairness.values()))
        .isEqualTo(Arrays.toString(dev.baton.check.analyse.Fairness.values()));
    assertThat(Arrays.toString(Waiting.values()))
        .isEqualTo(Arrays.toString(dev.baton.check.analyse.Waiting.values()));
  }
}
