package com.example;

import static dev.baton.process.Processes.par;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectNestedMethod;

import dev.baton.check.terms.Result;
import dev.baton.junit.Checked;
import dev.baton.sync.Semaphore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs tests that must fail, and looks at how they do. */
class CheckedFailureTest {
  static class Failing {
    final AtomicInteger counter = new AtomicInteger();

    @Checked
    void junitAssertion() throws Exception {
      par(this::add, this::add);
      assertEquals(2, counter.get());
    }

    @Checked
    void assertjAssertion() throws Exception {
      par(this::add, this::add);
      assertThat(counter.get()).as("the count").isEqualTo(2);
    }

    @Checked
    void hang() throws Exception {
      new Semaphore(0).acquire();
    }

    @Checked(expect = Result.DEADLOCK)
    void missingViolation() {}

    @Checked(timeLimitSeconds = 1)
    void endless() {
      while (true) {
        counter.incrementAndGet();
      }
    }

    @Checked(bounded = true)
    void uncheckable() throws Exception {
      Files.writeString(Path.of("target", "never-written"), "");
    }

    @Checked(expect = Result.INCOMPLETE)
    void expectsNoAnswer() {}

    @Checked
    void parameter(TestInfo info) {}

    private void add() {
      counter.set(counter.get() + 1);
    }
  }

  /** Under the checker the field would stay 0, and the test would pass. */
  @ParameterizedClass
  @ValueSource(ints = 2)
  static class Parameterized {
    @Parameter int threads;

    @Checked
    void test() {
      assertEquals(0, threads);
    }
  }

  static class Base {
    static String calls = "";

    @BeforeEach
    void inherited() {
      calls += " inherited";
    }
  }

  static class Outer extends Base {
    @BeforeAll
    static void beforeAll() {
      calls += "beforeAll";
    }

    @BeforeEach
    void before() {
      calls += " outer";
    }

    @AfterEach
    void after() {
      calls += " /outer";
    }

    @AfterAll
    static void afterAll() {
      if (calls.contains("test")) {
        fail(calls + " afterAll");
      }
    }

    @Nested
    class Inner {
      @BeforeEach
      void before() {
        calls += " inner";
      }

      @Checked
      void test() {
        calls += " test";
      }

      @AfterEach
      void after() {
        calls += " /inner";
      }
    }
  }

  private static Throwable failureOf(DiscoverySelector test) {
    var events = EngineTestKit.engine("junit-jupiter").selectors(test).execute().testEvents();
    events.assertStatistics(count -> count.started(1).failed(1));
    TestExecutionResult result =
        events.failed().list().getFirst().getRequiredPayload(TestExecutionResult.class);
    return result.getThrowable().orElseThrow();
  }

  private static Throwable failureOf(String name) {
    return failureOf(
        selectMethod(
            Failing.class,
            Arrays.stream(Failing.class.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow()));
  }

  private static String lineOf(StackTraceElement frame) throws Exception {
    Path source = Path.of("src/test/java/com/example", frame.getFileName());
    return Files.readAllLines(source).get(frame.getLineNumber() - 1).strip();
  }

  @Test
  void aViolationFailsWithTheTraceAndTheUsersOwnLine() throws Exception {
    Throwable failure = failureOf("junitAssertion");

    assertThat(failure)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("assertion: ")
        .hasMessageContainingAll("expected: <2> but was: <1>", "counter.set(counter.get() + 1);")
        .hasMessageNotContaining("TestRun");
    StackTraceElement outermost = List.of(failure.getStackTrace()).getLast();
    assertThat(outermost.getMethodName()).isEqualTo("junitAssertion");
    assertThat(lineOf(outermost)).isEqualTo("assertEquals(2, counter.get());");
  }

  @Test
  void assertjKeepsItsMessage() {
    assertThat(failureOf("assertjAssertion"))
        .hasMessageStartingWith("assertion: ")
        .hasMessageContainingAll("[the count]", "expected: 2");
  }

  @Test
  void aDeadlockPointsAtTheWait() throws Exception {
    Throwable failure = failureOf("hang");

    assertThat(failure).hasMessageStartingWith("deadlock: ");
    assertThat(lineOf(failure.getStackTrace()[0])).isEqualTo("new Semaphore(0).acquire();");
  }

  @Test
  void anExpectedViolationMustHappen() {
    assertThat(failureOf("missingViolation"))
        .hasMessageStartingWith("expected deadlock, got verified");
  }

  @Test
  void incompleteIsNeverGreenUnlessOnlyAnAcceptedLimitIsMet() {
    assertThat(failureOf("endless")).hasMessageStartingWith("incomplete: ");
    assertThat(failureOf("uncheckable")).hasMessageStartingWith("incomplete: ");
    assertThat(failureOf("expectsNoAnswer")).hasMessageContaining("cannot expect INCOMPLETE");
  }

  @Test
  void parametersAreRefusedByName() {
    assertThat(failureOf("parameter")).hasMessageContaining("parameter(org.junit");
    assertThat(failureOf(selectMethod(Parameterized.class, "test")))
        .hasMessageContaining("parameters of class " + Parameterized.class.getName());
  }

  @Test
  void theWholeLifeCycleRunsInTheCheckAndTheTestsOwnPartOnlyThere() {
    assertThat(failureOf(selectNestedMethod(List.of(Outer.class), Outer.Inner.class, "test")))
        .hasMessageContaining("beforeAll inherited outer inner test /inner /outer afterAll");
    assertThat(Base.calls).isEqualTo("beforeAll");
  }
}
