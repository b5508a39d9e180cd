package dev.baton.check;

import dev.baton.check.render.Words;
import dev.baton.check.terms.Result;
import dev.baton.check.worker.Answer;
import java.util.List;

/** What a {@link Checker} found. */
public final class Verdict {
  private final Answer answer;

  Verdict(Answer answer) {
    this.answer = answer;
  }

  /** {@return the answer in one word} */
  public Result result() {
    return answer.result();
  }

  /** {@return the answer in a sentence or two} */
  public String summary() {
    return answer.summary();
  }

  /** {@return whether the result is incomplete only because time or memory ran out} */
  public boolean limitReached() {
    return answer.limitReached();
  }

  /** {@return how many distinct states were visited} */
  public long states() {
    return answer.states();
  }

  /** {@return each value that was given to {@code Spec.outcome} in some run, as text, sorted} */
  public List<String> outcomes() {
    return List.copyOf(answer.outcomes());
  }

  /** {@return what else the result rests on, such as a fixed clock} */
  public List<String> assumptions() {
    return List.copyOf(answer.assumptions());
  }

  /**
   * Requires that the program is verified.
   *
   * @throws AssertionError if it is not, as {@link #assertResult} does
   */
  public void assertVerified() {
    assertResult(Result.VERIFIED);
  }

  /**
   * Requires a result.
   *
   * @param expected the result that the program should have
   * @throws AssertionError if it has another. The message is the report, and the stack trace leads
   *     to the fault in the checked program.
   */
  public void assertResult(Result expected) {
    if (result() == expected) {
      return;
    }
    String lead = expected == Result.VERIFIED ? "" : "expected " + Words.of(expected) + ", got ";
    AssertionError failure = new AssertionError(lead + answer.text());
    if (!answer.stack().isEmpty()) {
      failure.setStackTrace(
          answer.stack().stream().map(Answer.Frame::element).toArray(StackTraceElement[]::new));
    }
    throw failure;
  }

  /** {@return the report as {@code baton check --json} prints it} */
  public String toJson() {
    return answer.json();
  }

  /** {@return the report as {@code baton check} prints it} */
  @Override
  public String toString() {
    return answer.text();
  }
}
