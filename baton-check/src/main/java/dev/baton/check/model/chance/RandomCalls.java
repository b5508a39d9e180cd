package dev.baton.check.model.chance;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** The ways in which a program comes by unseeded random numbers. */
public final class RandomCalls {
  private RandomCalls() {}

  public static Random create() {
    return new Unseeded();
  }

  public static double random() {
    return Draws.fraction(Double.PRECISION);
  }

  public static UUID randomUUID() {
    long version = 0x4000;
    long high = (Draws.bits() & ~0xF000L) | version;
    return new UUID(high, ((high * 31) >>> 2) | Long.MIN_VALUE);
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, new Unseeded());
  }
}
