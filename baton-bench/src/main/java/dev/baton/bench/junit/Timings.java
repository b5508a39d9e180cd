package dev.baton.bench.junit;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs {@link Suite}, and prints a line for each test: its milliseconds, a tab, and its name. */
public final class Timings implements TestExecutionListener {
  private long start;
  private boolean failed;

  private Timings() {}

  public static void main(String[] arguments) {
    Timings timings = new Timings();
    var request = LauncherDiscoveryRequestBuilder.request().selectors(selectClass(Suite.class));
    LauncherFactory.create().execute(request.build(), timings);
    System.exit(timings.failed ? 1 : 0);
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    start = System.nanoTime();
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
      failed = true;
      System.err.println(test.getDisplayName() + ": " + result);
    } else if (test.isTest()) {
      System.out.printf("%d\t%s%n", (System.nanoTime() - start) / 1_000_000, test.getDisplayName());
    }
  }
}
