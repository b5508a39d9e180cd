package dev.baton.check.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import dev.baton.check.source.Sources;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RenderTest {
  private static final String HOSTILE = "</script>\"\\\033[2J\u009b\u202e\ud800\r\0é";
  private static final Sources SOURCES =
      new Sources(Map.of("a/Two.java", "  left.acquire();\n  right.acquire();\n"), List.of());

  private static Location line(int number) {
    return new Location("a.Two", "main", "Two.java", number);
  }

  private static Report report(Result result, String text, Trace trace) {
    return new Report(
        result, text, false, 1234, 1, List.of(text), List.of(text), trace, null, null);
  }

  private static Report deadlock() {
    Wait ann = new Wait(1, line(2), "Semaphore.acquire", "right", 2);
    List<Step> steps =
        List.of(
            new Step(1, line(1), List.of("takes left"), "hi\n", Map.of("n", "1"), List.of()),
            new Step(2, line(2), List.of(), "", Map.of("n", "2"), List.of(ann)));
    List<Wait> waits = List.of(new Wait(0, null, "Thread.join", "ann", 1), ann);
    Trace trace = new Trace(List.of("main", "ann", "bob"), steps, -1, waits, List.of(line(2)));
    return report(Result.DEADLOCK, "Some words.", trace);
  }

  private static Report longRun(int threads, int length, int cycleStart) {
    List<String> names = IntStream.range(0, threads).mapToObj(n -> "worker-" + n).toList();
    List<Step> steps =
        IntStream.range(0, length)
            .mapToObj(n -> new Step(n % threads, line(1), List.of(), "", Map.of(), List.of()))
            .toList();
    return report(Result.LIVELOCK, "", new Trace(names, steps, cycleStart, List.of(), List.of()));
  }

  private static Report hostile() {
    Location place = new Location(HOSTILE, HOSTILE, HOSTILE, 1);
    List<Wait> waits = List.of(new Wait(0, place, HOSTILE, HOSTILE, -1));
    Step step = new Step(0, place, List.of(HOSTILE), HOSTILE, Map.of(HOSTILE, HOSTILE), waits);
    Trace trace = new Trace(List.of(HOSTILE), List.of(step), 0, waits, List.of(place));
    return report(Result.ASSERTION, HOSTILE, trace);
  }

  @Test
  void theVerdictComesFirstAndEachThreadHasAColumn() {
    assertThat(TextReport.render(deadlock(), SOURCES, new Screen(80, false)))
        .isEqualTo(
            """
            deadlock: Some words.

                             ann                    bob
              1  Two.java:1  left.acquire();
                               takes left
                               prints hi
              2  Two.java:2  |                      right.acquire();

            Who waits for what
              main waits for ann in Thread.join
              ann waits for right in Semaphore.acquire, held by bob (Two.java:2)

            Where
              at a.Two.main(Two.java:2)  right.acquire();

            Variables at the end
              n = 2

            Outcomes
              Some words.

            Assumptions
              Some words.

            1,234 states, 1 transition
            """);
  }

  @Test
  void remarksSayWhatTheLineDoesNot() {
    List<String> call = List.of("left.acquire()");
    List<Wait> waits = List.of(new Wait(0, line(1), "Semaphore.acquire", "left", -1));
    Step blocked = new Step(0, line(1), call, "", Map.of(), waits);

    assertThat(Words.remarks(blocked, "left.acquire();")).containsExactly("waits");
    assertThat(Words.remarks(blocked, "one.acquire();")).containsExactly("left.acquire() waits");
    Step onAMonitor = new Step(0, line(1), List.of("waits on left"), "", Map.of(), waits);
    assertThat(Words.remarks(onAMonitor, "left.wait();")).containsExactly("waits on left");
    assertThat(Words.remarks(new Step(1, line(1), call, "", Map.of(), waits), "")).isEqualTo(call);
  }

  @Test
  void colourChangesNothingElse() {
    String coloured = TextReport.render(deadlock(), SOURCES, new Screen(100, true));

    assertThat(coloured).startsWith("\033[1;31mdeadlock\033[0m");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
        .isEqualTo(TextReport.render(deadlock(), SOURCES, Screen.PLAIN));
  }

  @Test
  void manyThreadsStayOnTheScreenWithTheirWholeNames() {
    String text = TextReport.render(longRun(20, 20, -1), SOURCES, Screen.PLAIN);

    assertThat(text).contains("worker-0\n", "| worker-19\n");
    assertThat(text.lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void aCycleIsMarkedEvenWhereStepsAreLeftOut() {
    assertThat(TextReport.render(longRun(2, 1000, 100), SOURCES, Screen.PLAIN))
        .containsSubsequence(
            "  50  ", "700 steps left out", "repeats for ever", " 751  ", "Back to step 101.");
  }

  @Test
  void theUsersTextCannotCommandTheTerminal() {
    String text = TextReport.render(hostile(), SOURCES, Screen.PLAIN);

    assertThat(text).matches("[ -~\né]*").contains("</script>\"\\\\u001b[2J\\u009b\\u202e");
  }

  @Test
  void theUsersTextSurvivesJsonAsPrintableAscii() {
    String json = Json.line(JsonReport.of(hostile(), SOURCES));

    assertThat(json).matches("[ -~]*").doesNotContain("<");
    assertThat(JsonParser.parseString(json).getAsJsonObject().get("summary").getAsString())
        .isEqualTo(HOSTILE);
  }

  /** The stored file stands for its readers. Add members to it, but never change one. */
  @Test
  void jsonIsStillVersionOne() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("report-v1.json")) {
      assertThat(JsonParser.parseString(Json.line(JsonReport.of(deadlock(), SOURCES))))
          .isEqualTo(JsonParser.parseString(new String(stored.readAllBytes(), UTF_8)));
    }
  }
}
