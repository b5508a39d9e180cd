package com.example;

import static dev.baton.process.Processes.par;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.check.Checker;
import dev.baton.check.Verdict;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.spec.Spec;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The plain Java API, from a package and a JVM such as a user's. */
class CheckerTest {
  private final Checker checker = new Checker();

  enum Colour {
    RED
  }

  static class Counter {
    static volatile int count;

    public static void main(String[] arguments) throws Exception {
      par(() -> add(), () -> add());
      Spec.outcome(count);
      assert count >= Integer.parseInt(arguments[0]) : "too few";
    }

    static void add() {
      int seen = count;
      count = seen + 1;
    }
  }

  private static List<ProcessHandle> workers() {
    return ProcessHandle.current().children().toList();
  }

  @Test
  void checksAClassWithItsArguments() {
    Verdict verdict = checker.check(Counter.class, "1");

    verdict.assertVerified();
    assertThat(verdict.outcomes()).containsExactly("1", "2");
    assertThat(verdict.states()).isGreaterThan(1);
    assertThat(verdict.toJson()).startsWith("{\"version\":1,\"result\":\"verified\"");
  }

  @Test
  void aViolationShowsItsSource() {
    Verdict verdict = checker.check(Counter.class, "2");

    assertThat(verdict.result()).isEqualTo(Result.ASSERTION);
    assertThat(verdict.summary()).contains("too few");
    assertThatThrownBy(verdict::assertVerified)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("count = seen + 1;");
  }

  @Test
  void aLambdaKeepsTheValuesThatItCaptures() {
    String text = String.valueOf("a;\n\"é");
    long number = Long.parseLong("7");
    char letter = text.charAt(0);
    Colour colour = Colour.valueOf("RED");
    Object nothing = null;

    assertThat(
            checker.check(() -> Spec.outcome(text + number + letter + colour + nothing)).outcomes())
        .containsExactly("a;\n\"é7aREDnull");
  }

  /** Its static initialiser runs under the checker too, as that of any test class does. */
  static class WithAStaticChecker {
    static final Checker STRICT = new Checker().fairness(Fairness.NONE);

    static Verdict check(Result expected) {
      return STRICT.check(() -> Spec.outcome(expected));
    }
  }

  @Test
  void aProgramMayHoldTheCheckersOwnTypes() {
    Verdict verdict = WithAStaticChecker.check(Result.RACE);

    verdict.assertVerified();
    assertThat(verdict.outcomes()).containsExactly("RACE");
  }

  @Test
  void aLambdaMayCaptureTheJdksEnumConstants() {
    DayOfWeek day = DayOfWeek.of(1);
    TimeUnit unit = TimeUnit.valueOf("HOURS");

    assertThat(checker.check(() -> Spec.outcome(day + " " + unit.toMinutes(1))).outcomes())
        .containsExactly("MONDAY 60");
  }

  @Test
  void whatCannotCrossToTheOtherJvmIsRefused() {
    List<DayOfWeek> list = new ArrayList<>();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> checker.check(() -> list.clear()))
        .withMessageContaining("java.util.ArrayList");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checker.check(() -> Spec.outcome(checker)))
        .withMessageContaining("'this'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checker.check(Colour.class))
        .withMessageContaining("main");
    assertThatIllegalArgumentException().isThrownBy(() -> checker.timeLimit(Duration.ZERO));
  }

  @Test
  void theProgramSeesThisJvmsProperties() {
    System.setProperty("bank.branch", "north");
    try {
      assertThat(checker.check(() -> Spec.outcome(System.getProperty("bank.branch"))).outcomes())
          .containsExactly("north");
    } finally {
      System.clearProperty("bank.branch");
    }
  }

  @Test
  void oneWorkerServesAllChecksAndALostOneIsReplaced() {
    checker.check(Counter.class, "1").assertVerified();
    List<ProcessHandle> first = workers();
    checker.check(Counter.class, "2").assertResult(Result.ASSERTION);
    assertThat(workers()).hasSize(1).isEqualTo(first);

    first.getFirst().destroyForcibly();
    first.getFirst().onExit().join();

    checker.check(Counter.class, "1").assertVerified();
  }

  @Test
  void anInterruptEndsTheWaitAndStaysSet() {
    Thread.currentThread().interrupt();

    assertThatIllegalStateException().isThrownBy(() -> checker.check(Counter.class, "1"));
    assertThat(Thread.interrupted()).isTrue();
  }
}
