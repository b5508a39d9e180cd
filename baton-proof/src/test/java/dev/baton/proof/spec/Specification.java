package dev.baton.proof.spec;

import dev.baton.monitor.Signalling;
import dev.baton.proof.script.Op;

/**
 * A construct as a sequential machine, each of whose steps is atomic. It answers calls or keeps
 * them waiting, and counts what it does, so that the equations can be tested after every step.
 */
public abstract class Specification {
  public static Specification create(String kind, String parameter) {
    return switch (kind) {
      case "gate", "atomic" -> new AtomicSpecification();
      case "single" -> new SingleSpecification();
      case "semaphore" -> new SemaphoreSpecification(Integer.parseInt(parameter));
      case "channel", "select" ->
          new ChannelSpecification(
              parameter.equals("unbounded") ? Short.MAX_VALUE : Integer.parseInt(parameter));
      case "monitor" -> new MonitorSpecification(Signalling.valueOf(parameter));
      case "protected", "region" -> new GuardedSpecification();
      case "barrier" -> new BarrierSpecification(Integer.parseInt(parameter));
      case "readers-writers" -> new ReadersWritersSpecification();
      case "operation" -> new OperationSpecification();
      default -> throw new IllegalArgumentException("there is no construct \"" + kind + "\"");
    };
  }

  /** Whether a call, unless it is a try, throws at once for an interrupt that is pending. */
  abstract boolean heedsInterrupts(Op op);

  /** The step in which a call happens, or gets its place in line. */
  abstract void arrive(Call call);

  /** Tests what must hold between steps. */
  void check() {}

  static void require(boolean holds, String law) {
    if (!holds) {
      throw new AssertionError("the specification breaks its own law: " + law);
    }
  }
}
