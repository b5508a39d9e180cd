package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.kernel.Waiter;
import java.util.Map;

/**
 * Stands in for {@link dev.baton.kernel.Sleepers}. The models never park, so they cannot answer.
 */
public final class SleepersModel {
  private SleepersModel() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static Map<Thread, Waiter> all() {
    throw Vm.unsupported("it asks Waits which threads are parked");
  }
}
