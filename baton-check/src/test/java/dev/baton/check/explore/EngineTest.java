package dev.baton.check.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Step;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that other checkers have had. Those that a header line can state are in cases/engine. */
class EngineTest {
  private static final String USES_HELPER =
      """
      public class Main {
        public static void main(String[] args) {
          try {
            Helper.help();
          } catch (Throwable ignored) {
          }
        }
      }
      class Helper { static void help() {} }
      """;

  private static final String LOST_UPDATE =
      """
      import java.util.concurrent.*;
      public class Main {
        static volatile int total;
        public static void main(String[] args) throws Exception {
          try (ExecutorService pool = Executors.newFixedThreadPool(2)) {
            pool.submit(() -> total++);
            pool.submit(() -> total++);
          }
          assert total == 2;
        }
      }
      """;

  @TempDir Path folder;

  private Compiled compile(String source) {
    return Compiled.of(folder, Map.of("Main", source));
  }

  private Report checkMain(String body, Duration timeLimit) {
    String source =
        "public class Main {\npublic static void main(String[] args) throws Exception {\n%s\n}}";
    return compile(source.formatted(body)).check("Main", Compiled.options(false, true, timeLimit));
  }

  @Test
  void aClassNewerThanTheCheckerIsIncomplete() throws IOException {
    Compiled compiled = compile(USES_HELPER);
    byte[] helper = Files.readAllBytes(folder.resolve("Helper.class"));
    helper[7] = 99;
    Files.write(folder.resolve("Helper.class"), helper);

    Report report = compiled.check("Main", Options.DEFAULT);

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.summary()).contains("Helper", "Java 55");
  }

  @Test
  void aDamagedClassIsIncompleteEvenIfTheProgramCatchesEverything() throws IOException {
    Compiled compiled = compile(USES_HELPER);
    Path helper = folder.resolve("Helper.class");
    Files.write(helper, Arrays.copyOf(Files.readAllBytes(helper), 40));

    Report report = compiled.check("Main", Options.DEFAULT);

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.summary()).contains("Helper");
  }

  @Test
  void aMissingClassIsIncomplete() throws IOException {
    Compiled compiled = compile(USES_HELPER);
    Files.delete(folder.resolve("Helper.class"));

    Report report = compiled.check("Main", Options.DEFAULT);

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.summary()).contains("Helper", "Main.java:4");
  }

  @Test
  void aMethodTooLargeToRewriteIsIncomplete() {
    String body = "int[] cells = {0};" + "cells[0]++;".repeat(5000);

    Report report = checkMain(body, Duration.ofMinutes(2));

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.summary()).contains("Main.main is too large");
  }

  @Test
  void aLargeTableOfConstantsIsNoTrouble() {
    String cells =
        IntStream.range(0, 5000).mapToObj(String::valueOf).collect(Collectors.joining(","));

    Report report =
        checkMain("int[] t = {" + cells + "}; assert t[4999] == 4999;", Duration.ofMinutes(2));

    assertThat(report.result()).isEqualTo(Result.VERIFIED);
  }

  @Test
  void codeThatNeverReachesASwitchPointEndsAtTheTimeLimit() {
    List<String> bodies =
        List.of(
            "long i = 0; while (true) i++;",
            "class F { long f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); } } new F().f(99);");
    for (String body : bodies) {
      Report report = checkMain(body, Duration.ofSeconds(1));

      assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
      assertThat(report.limitReached()).isTrue();
      assertThat(report.summary()).contains("time limit");
    }
  }

  @Test
  void aSearchThatIsStoppedSaysWhatItCovered() {
    Compiled compiled =
        compile("class Main { static volatile long n; void main() { while (true) n++; } }");

    Report report =
        Engine.check(compiled.program("Main"), Options.DEFAULT, (states, _) -> states < 1000);

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.summary()).contains("stopped");
    assertThat(report.states()).isGreaterThanOrEqualTo(1000);
  }

  @Test
  void whatIsNotModelledIsNamedWithItsLineAndNotDone() {
    Path file = folder.resolve("written.txt");
    String body =
        "try { new java.io.FileOutputStream(\"%s\").close(); } catch (Throwable ignored) {}";

    Report report = checkMain(body.formatted(file), Duration.ofMinutes(2));

    assertThat(report.result()).isEqualTo(Result.INCOMPLETE);
    assertThat(report.limitReached()).isFalse();
    assertThat(report.summary()).contains("FileOutputStream", "Main.java:3");
    assertThat(file).doesNotExist();
  }

  @Test
  void aFaultBetweenPoolTasksShowsTheUsersLinesOnly() {
    Report report = compile(LOST_UPDATE).check("Main", Options.DEFAULT);

    assertThat(report.result()).isEqualTo(Result.ASSERTION);
    assertThat(report.trace().steps())
        .hasSizeLessThan(20)
        .allSatisfy(step -> assertThat(step.location().file()).isEqualTo("Main.java"));
    assertThat(report.trace().steps().stream().flatMap(step -> step.events().stream()))
        .filteredOn("writes total = 1"::equals)
        .hasSize(2);
  }

  @Test
  void aCycleIsShownOnce() {
    Report report =
        compile(
                """
                class Main {
                  static volatile boolean done;
                  void main() {
                    while (!done) Thread.onSpinWait();
                  }
                }
                """)
            .check("Main", Options.DEFAULT);

    assertThat(report.result()).isEqualTo(Result.LIVELOCK);
    List<Step> steps = report.trace().steps();
    assertThat(steps.subList(report.trace().cycleStart(), steps.size()))
        .singleElement()
        .satisfies(step -> assertThat(step.events()).containsExactly("reads done: false"));
  }

  @Test
  void theSameCheckTwiceGivesOneTraceWhichReplays() {
    Compiled compiled = compile(LOST_UPDATE);

    Report first = compiled.check("Main", Options.DEFAULT);
    Report second = compiled.check("Main", Options.DEFAULT);
    Report replayed = Engine.replay(compiled.program("Main"), Options.DEFAULT, first.schedule());

    assertThat(second).isEqualTo(first);
    assertThat(replayed.result()).isEqualTo(first.result());
    assertThat(replayed.trace()).isEqualTo(first.trace());
  }

  @Test
  void aScheduleOfAMendedProgramIsStale() {
    Schedule schedule = compile(LOST_UPDATE).check("Main", Options.DEFAULT).schedule();
    Compiled mended = compile(LOST_UPDATE.replace("total == 2", "total > 0"));

    assertThatThrownBy(() -> Engine.replay(mended.program("Main"), Options.DEFAULT, schedule))
        .isInstanceOf(StaleScheduleException.class);
  }

  @Test
  void aClassThatChangesBetweenChecksIsReadAgainThoughItsSizeAndDateDoNot() throws IOException {
    String source = "class Main { void main(String[] args) { assert args.length != 2; } }";
    Compiled compiled = compile(source);
    Path file = folder.resolve("Main.class");
    var date = Files.getLastModifiedTime(file);

    Report none = compiled.check("Main", Options.DEFAULT);
    Report two = compiled.check("Main", Options.DEFAULT, "a", "b");
    compile(source.replace("!= 2", "!= 3"));
    Files.setLastModifiedTime(file, date);
    Report mended = compiled.check("Main", Options.DEFAULT, "a", "b");

    assertThat(none.result()).isEqualTo(Result.VERIFIED);
    assertThat(two.result()).isEqualTo(Result.ASSERTION);
    assertThat(mended.result()).isEqualTo(Result.VERIFIED);
  }

  @Test
  void aFolderThatAppearsBetweenChecksIsSearched() throws IOException {
    Path early = folder.resolve("early");
    compile("class Main { void main() {} }");
    var program = new Program(List.of(early, folder), List.of(), "Main", List.of());
    assertThat(Engine.check(program, Options.DEFAULT, (_, _) -> true).result())
        .isEqualTo(Result.VERIFIED);

    Compiled.of(
        Files.createDirectory(early),
        Map.of("Main", "class Main { void main() { assert false; } }"));
    assertThat(Engine.check(program, Options.DEFAULT, (_, _) -> true).result())
        .isEqualTo(Result.ASSERTION);
  }

  @Test
  void anEnumsHashCodeIsAnAssumption() {
    Report report =
        compile("class Main { enum Key { A } void main() { Key.A.hashCode(); } }")
            .check("Main", Options.DEFAULT);
    assertThat(report.assumptions()).contains("identity hash codes come in one fixed order");
  }

  @Test
  void aTraceHasNoSpuriousWakeUpIfALongerOneDoesWithout() {
    String body =
        """
        class Box { volatile int ready; }
        Box box = new Box();
        new Thread(() -> {
          for (int i = 0; i < 5; i++) box.ready = 0;
          synchronized (box) { box.notify(); }
        }).start();
        synchronized (box) { box.wait(); }
        assert box.ready == 1;
        """;

    Report report = checkMain(body, Duration.ofMinutes(2));

    assertThat(report.result()).isIn(Result.ASSERTION, Result.DEADLOCK);
    assertThat(report.trace().steps().stream().flatMap(step -> step.events().stream()))
        .doesNotContain("wakes spuriously");
  }

  @Test
  void outcomesOfRunsUnderAnEarlierPolicyDoNotCount() {
    String body =
        """
        Thread a = new Thread(), b = new Thread();
        dev.baton.spec.Spec.outcome(a.threadId() == b.threadId());
        """;

    assertThat(checkMain(body, Duration.ofMinutes(2)).outcomes()).containsExactly("false");
  }

  @Test
  void aTraceShowsTheFreePermitsOfASemaphore() {
    String body =
        """
        var seats = new dev.baton.sync.Semaphore(3);
        new Thread(seats::release).start();
        seats.acquire(2);
        seats.acquire(5);
        """;

    Report report = checkMain(body, Duration.ofMinutes(2));

    assertThat(report.result()).isEqualTo(Result.DEADLOCK);
    assertThat(report.trace().steps().getLast().variables()).containsEntry("seats", "2");
  }

  /** Large enough for the other cores to join in, where there are any. */
  @Test
  void aLargeSearchVisitsEachStateOnceAndFindsTheLastOne() {
    String source =
        """
        public class Main {
          static volatile int a, b, c;
          public static void main(String[] args) {
            int goal = Integer.parseInt(args[0]);
            new Thread(() -> { while (true) for (int i = 0; i < 60; i++) a = i; }).start();
            new Thread(() -> { while (true) for (int i = 0; i < 60; i++) b = i; }).start();
            while (true) {
              for (int i = 0; i < 60; i++) c = i;
              assert goal < 0 || a * 60 + b != goal;
            }
          }
        }
        """;
    Compiled compiled = compile(source);

    Report first = compiled.check("Main", Options.DEFAULT, "-1");
    Report second = compiled.check("Main", Options.DEFAULT, "-1");
    Report faulty = compiled.check("Main", Options.DEFAULT, "3538");

    assertThat(first.result()).isEqualTo(Result.VERIFIED);
    assertThat(first.states()).isGreaterThan(60 * 60 * 60).isEqualTo(second.states());
    assertThat(first.transitions()).isEqualTo(second.transitions());
    assertThat(faulty.result()).isEqualTo(Result.ASSERTION);
  }

  @Test
  void aClassWithoutMainIsRefused() {
    Compiled compiled = compile("class Main {}");

    assertThatThrownBy(() -> compiled.check("Main", Options.DEFAULT))
        .isInstanceOf(InvalidProgramException.class)
        .hasMessageContaining("no main method");
  }
}
