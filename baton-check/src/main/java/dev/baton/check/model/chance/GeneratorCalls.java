package dev.baton.check.model.chance;

import dev.baton.check.bridge.Vm;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The ways to make the newer kinds of generator without a seed. */
public final class GeneratorCalls {
  private GeneratorCalls() {}

  public static RandomGenerator getDefault() {
    return new Unseeded();
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static RandomGenerator of(String algorithm) {
    throw Vm.unsupported("it asks for the random generator " + algorithm);
  }

  public static SplittableRandom create() {
    return new SplittableRandom(Draws.bits());
  }
}
