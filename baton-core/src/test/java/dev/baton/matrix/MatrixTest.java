package dev.baton.matrix;

import static dev.baton.matrix.Subject.Answer.CLOSED;
import static dev.baton.matrix.Subject.Answer.DONE;
import static dev.baton.matrix.Subject.Answer.NO;
import static dev.baton.matrix.Subject.Answer.NOT_NOW;
import static dev.baton.matrix.Subject.Answer.TIMED_OUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.baton.kernel.Call;
import dev.baton.matrix.Subject.Answer;
import dev.baton.sync.Atomic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rules for waiting calls: every operation, in every form, situation and kind of thread. */
class MatrixTest {
  private static final String CALLER = "the-caller";

  private enum Form {
    UNTIMED(null),
    FOR_AN_HOUR(Duration.ofHours(1)),
    FOR_THE_LONGEST_TIME(Duration.ofSeconds(Long.MAX_VALUE)),
    FOR_A_MOMENT(Duration.ofMillis(1)),
    FOR_NO_TIME(Duration.ZERO),
    FOR_THE_MOST_NEGATIVE_TIME(Duration.ofSeconds(Long.MIN_VALUE)),
    NEVER_WAITING(null);

    final Duration timeout;

    Form(Duration timeout) {
      this.timeout = timeout;
    }

    boolean keepsWaiting() {
      return compareTo(FOR_A_MOMENT) < 0;
    }

    boolean isOffered(Subject subject) {
      return this == UNTIMED || (this == NEVER_WAITING ? subject.never : subject.timed) != null;
    }
  }

  private enum Situation {
    READY,
    WAITS,
    TIMES_OUT,
    INTERRUPTED_BEFORE,
    INTERRUPTED_DURING,
    CLOSED_BEFORE,
    CLOSED_DURING,
    INSIDE_AN_ACTION;

    boolean appliesTo(Subject subject, Form form) {
      return switch (this) {
        case READY -> !subject.alwaysWaits;
        case WAITS, INTERRUPTED_DURING, INSIDE_AN_ACTION -> form.keepsWaiting();
        case TIMES_OUT -> !form.keepsWaiting();
        case INTERRUPTED_BEFORE -> true;
        case CLOSED_BEFORE -> subject.close != null;
        case CLOSED_DURING -> subject.close != null && form.keepsWaiting();
      };
    }
  }

  @TestFactory
  List<DynamicTest> matrix() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Map.Entry<String, Subjects.Setup> row : Subjects.all().entrySet()) {
      Subject sample = new Subject();
      row.getValue().fill(sample);
      for (Form form : Form.values()) {
        for (Situation situation : Situation.values()) {
          if (form.isOffered(sample) && situation.appliesTo(sample, form)) {
            for (String kind : List.of("platform", "virtual")) {
              String name = String.join(" / ", row.getKey(), form.name(), situation.name(), kind);
              tests.add(
                  DynamicTest.dynamicTest(
                      name, () -> run(name, row.getValue(), form, situation, kind)));
            }
          }
        }
      }
      sample.open.run();
      sample.dismissPartners();
    }
    return tests;
  }

  private static void run(
      String name, Subjects.Setup setup, Form form, Situation situation, String kind)
      throws Exception {
    Subject subject = new Subject();
    setup.fill(subject);
    Thread.Builder threads =
        kind.equals("virtual") ? Thread.ofVirtual() : Thread.ofPlatform().daemon();
    try {
      new Cell(subject, form, threads.name(CALLER)).play(situation);
    } catch (Exception | AssertionError failure) {
      throw new AssertionError(name + ": " + failure, failure);
    } finally {
      subject.dismissPartners();
    }
  }

  private record Cell(Subject subject, Form form, Thread.Builder threads) {
    void play(Situation situation) throws Exception {
      switch (situation) {
        case READY -> {
          subject.open.run();
          assertDoneOnce(start(this::call));
        }
        case WAITS -> assertWaitsAndGoesOn(this::call);
        case TIMES_OUT -> {
          assertThat(start(this::call).result())
              .isIn(NO, form == Form.NEVER_WAITING ? NOT_NOW : TIMED_OUT);
          assertNoTrace();
        }
        case INTERRUPTED_BEFORE -> interruptedBefore();
        case INTERRUPTED_DURING -> {
          Call<Answer> call = waiting(this::callAndSeeTheInterruptConsumed);
          call.interruptAndSeeItThrow();
          assertNoTrace();
        }
        case CLOSED_BEFORE -> {
          subject.close.run();
          subject.close.run();
          assertClosed(start(this::call));
        }
        case CLOSED_DURING -> {
          Call<Answer> call = waiting(this::call);
          subject.close.run();
          assertClosed(call);
        }
        case INSIDE_AN_ACTION -> {
          assertThat(start(() -> new Atomic().call(this::failure)).result())
              .isInstanceOf(IllegalStateException.class)
              .hasMessageContaining("cannot wait inside an atomic action");
          assertNoTrace();
        }
      }
    }

    /** Even a call that could go on throws; only the form that never waits pays no heed. */
    private void interruptedBefore() throws Exception {
      if (!subject.alwaysWaits) {
        subject.open.run();
      }
      Call<Answer> call =
          start(
              () -> {
                Thread.currentThread().interrupt();
                Answer answer = callAndSeeTheInterruptConsumed();
                assertThat(Thread.interrupted()).as("still pending").isTrue();
                return answer;
              });
      if (form == Form.NEVER_WAITING) {
        assertDoneOnce(call);
        return;
      }
      assertThat(call.failure()).isInstanceOf(InterruptedException.class);
      if (subject.alwaysWaits) {
        assertNoTrace();
      } else {
        assertDoneOnce(start(this::callUntimed));
      }
    }

    private Answer call() throws Exception {
      return switch (form) {
        case UNTIMED -> callUntimed();
        case NEVER_WAITING -> subject.never.call();
        default -> subject.timed.call(form.timeout);
      };
    }

    private Answer callUntimed() throws Exception {
      subject.untimed.run();
      return DONE;
    }

    private Answer callAndSeeTheInterruptConsumed() throws Exception {
      try {
        return call();
      } catch (InterruptedException e) {
        assertThat(Thread.interrupted()).as("pending as well as thrown").isFalse();
        throw e;
      }
    }

    private Throwable failure() {
      return catchThrowable(this::call);
    }

    private <T> Call<T> start(Callable<T> code) {
      return Call.start(threads, code);
    }

    private Call<Answer> waiting(Callable<Answer> code) throws Exception {
      Call<Answer> call = start(code);
      Object construct = subject.construct;
      if (construct == null) {
        Call.until(() -> isAsleep(call.thread()) || call.outcome().isDone());
      } else {
        call.parked();
        assertThat(construct.toString()).contains(CALLER);
        Call.until(() -> String.valueOf(LockSupport.getBlocker(call.thread())).contains(CALLER));
      }
      assertThat(call.outcome()).isNotDone();
      return call;
    }

    private static boolean isAsleep(Thread thread) {
      Thread.State state = thread.getState();
      return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
    }

    private void assertWaitsAndGoesOn(Callable<Answer> code) throws Exception {
      Call<Answer> call = waiting(code);
      subject.open.run();
      assertDoneOnce(call);
    }

    /** Nothing is left of an earlier call: the next one waits, and gets the one opening. */
    private void assertNoTrace() throws Exception {
      assertThat(String.valueOf(subject.construct)).doesNotContain(CALLER);
      assertWaitsAndGoesOn(this::callUntimed);
    }

    private void assertDoneOnce(Call<Answer> call) throws Exception {
      assertThat(call.result()).isEqualTo(DONE);
      assertThat(subject.effects.call()).as("effects").isOne();
    }

    private void assertClosed(Call<Answer> call) throws Exception {
      if (form == Form.UNTIMED) {
        assertThat(call.failure()).isInstanceOf(subject.closedException);
      } else {
        assertThat(call.result()).isEqualTo(CLOSED);
      }
      assertThat(subject.effects.call()).as("effects").isZero();
    }
  }
}
