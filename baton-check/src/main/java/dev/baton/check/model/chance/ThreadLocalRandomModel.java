package dev.baton.check.model.chance;

import dev.baton.check.bridge.Vm;

/** Stands in for {@link java.util.concurrent.ThreadLocalRandom}. */
@SuppressWarnings("serial")
public final class ThreadLocalRandomModel extends Unseeded {
  private static final ThreadLocalRandomModel INSTANCE = new ThreadLocalRandomModel();

  private ThreadLocalRandomModel() {}

  public static ThreadLocalRandomModel current() {
    return INSTANCE;
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public void setSeed(long seed) {
    if (INSTANCE != null) {
      throw new UnsupportedOperationException();
    }
  }

  /** Has no spare value to keep, which threads would share. */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public double nextGaussian() {
    return nextGaussian(0, 1);
  }

  static void localInit() {}

  /** Picks a thread's part of a striped counter. */
  public static int getProbe() {
    return Vm.slot() + 1;
  }

  public static int advanceProbe(int probe) {
    return probe % 2 + 1;
  }

  /** An odd number, so that a skip list makes no index, which only its speed could show. */
  static int nextSecondarySeed() {
    return 1;
  }
}
