package dev.baton.junit;

import dev.baton.check.Checker;
import dev.baton.check.Verdict;
import dev.baton.check.terms.Result;
import java.lang.reflect.Method;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Has the checker run a test and its set-up, in place of JUnit. */
final class CheckedExtension implements InvocationInterceptor {
  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context) {
    call.skip();
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context) {
    call.skip();
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> call,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context) {
    call.skip();
    Checked checked =
        AnnotationSupport.findAnnotation(method.getExecutable(), Checked.class).orElseThrow();
    if (checked.expect() == Result.INCOMPLETE) {
      throw new ExtensionConfigurationException(
          "A test cannot expect INCOMPLETE. To accept a search that meets a limit, say bounded.");
    }
    String plan = TestPlan.of(context);
    Verdict verdict =
        checker(checked).showing(context.getRequiredTestClass()).check(() -> TestRun.follow(plan));
    if (checked.bounded() && checked.expect() == Result.VERIFIED && verdict.limitReached()) {
      context.publishReportEntry("baton", "bounded search: " + verdict.summary());
    } else {
      verdict.assertResult(checked.expect());
    }
  }

  private static Checker checker(Checked checked) {
    return new Checker()
        .timeLimit(Duration.ofSeconds(checked.timeLimitSeconds()))
        .fairness(checked.fairness())
        .waiting(checked.waiting())
        .terminates(checked.terminates())
        .allowRaces(checked.allowRaces())
        .spuriousWakeups(checked.spuriousWakeups())
        .reduction(checked.reduction());
  }
}
