package dev.baton.check.model.chance;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.util.Random;

/** A generator that nobody has given a seed. Once it has one, it is the JDK's own. */
@SuppressWarnings("serial")
public class Unseeded extends Random {
  private boolean seeded;
  private boolean constructed;

  public Unseeded() {
    super(0);
    constructed = true;
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public void setSeed(long seed) {
    if (!constructed) {
      return; // The superclass's constructor calls this.
    }
    super.setSeed(seed);

    Vm.notice(Feature.RESEEDING);
    Vm.action(this);

    seeded = true;
  }

  private boolean isSeeded() {
    if (Vm.has(Feature.RESEEDING)) {
      Vm.action(this);
    }
    return seeded;
  }

  @Override
  protected int next(int bits) {
    return isSeeded() ? super.next(bits) : (int) (Draws.bits() >>> (Long.SIZE - bits));
  }

  @Override
  public boolean nextBoolean() {
    return isSeeded() ? super.nextBoolean() : Draws.below(2) == 1;
  }

  @Override
  public int nextInt(int bound) {
    return bound <= 0 || isSeeded() ? super.nextInt(bound) : (int) Draws.below(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return origin >= bound || isSeeded()
        ? super.nextInt(origin, bound)
        : (int) (origin + Draws.below((long) bound - origin));
  }

  @Override
  public long nextLong(long bound) {
    return bound <= 0 || isSeeded() ? super.nextLong(bound) : Draws.below(bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return origin >= bound || bound - origin < 0 || isSeeded()
        ? super.nextLong(origin, bound)
        : origin + Draws.below(bound - origin);
  }

  @Override
  public double nextDouble() {
    return isSeeded() ? super.nextDouble() : Draws.fraction(Double.PRECISION);
  }

  @Override
  public float nextFloat() {
    return isSeeded() ? super.nextFloat() : (float) Draws.fraction(Float.PRECISION);
  }
}
