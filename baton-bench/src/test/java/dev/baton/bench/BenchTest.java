package dev.baton.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.bench.Results.Score;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class BenchTest {
  static Stream<String> subjects() {
    return Row.ALL.stream().flatMap(row -> row.entrants().stream().map(row::subject));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aBatchCountsExactlyItsQuota(String subject) throws Exception {
    // Jox's select does not look at its lanes atomically, so it may end before the first is
    // drained.
    long least = subject.equals("select/jox") ? 400 - 16 : 400;
    assertThat(new Batch("v4", 400).run(Row.make(subject), Duration.ofDays(1)))
        .isBetween(least, 400L);
  }

  @Test
  void ratiosAreToTheBestPeerAndOneLowCellMissesTheTarget(@TempDir Path folder) throws Exception {
    Results results = new Results("a machine");
    for (String crew : Results.CREWS) {
      results.put("bounded-16/baton/" + crew, score(crew.equals("v2") ? 1 : 8));
      results.put("bounded-16/jox/" + crew, score(crew.equals("p2") ? 1 : 2));
      results.put("bounded-16/ArrayBlockingQueue/" + crew, score(crew.equals("p2") ? 4 : 1));
      results.put("bounded-16/unfair/" + crew, score(crew.equals("v2") ? 2 : 16));
    }
    Path file = folder.resolve("data.tsv");
    results.write(file);

    assertThat(Tables.of(Results.read(file)))
        .contains(
            "| bounded-16 | 2.00 | 4.00 | **0.50** | 4.00 | 4.00 | 2.30 | 1.2 | **no** | **0.50**"
                + " |")
        .doesNotContain("semaphore");
    Path chart = Files.writeString(folder.resolve("chart.svg"), Chart.of(results));
    var picture = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());
    assertThat(picture.getElementsByTagName("circle").getLength()).isEqualTo(5);
  }

  @Test
  void ofThreeForksTheMiddleOneCounts() {
    assertThat(Score.ofForks(List.of(score(9), score(1), score(2))))
        .isEqualTo(new Score(2, 1, 9, Double.NaN));
  }

  @Test
  void dataOfAnotherFormatIsRefused(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("data.tsv"), "# baton-bench 2\tx\ncell\n");
    assertThatThrownBy(() -> Results.read(file)).hasMessageContaining("measure again");
  }

  private static Score score(double rate) {
    return new Score(rate, rate, rate, Double.NaN);
  }
}
