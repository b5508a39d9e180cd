package dev.baton.check.model.chance;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.Context;
import dev.baton.check.vm.Feature;

/**
 * Where the numbers of every unseeded generator come from. A draw from a small range tries each
 * value. Any other takes the next of one fixed sequence, unless the rewriter has seen what it is
 * for.
 */
public final class Draws {
  /** The largest range of which every value is tried. */
  static final int SMALL = 8;

  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
  private static final byte ANY = 0;
  private static final byte DELAY = 1;
  private static final byte THRESHOLD = 2;

  private static long drawn;

  private Draws() {}

  /** The next draw only says how long to sleep, which nothing but a clock can tell. */
  public static void forDelay() {
    Context.current().purposeOfDraw = Vm.has(Feature.CLOCK) ? ANY : DELAY;
  }

  /** The next draw is only compared with a constant, so its two extremes give every answer. */
  public static void forThreshold() {
    Context.current().purposeOfDraw = THRESHOLD;
  }

  public static void done() {
    Context.current().purposeOfDraw = ANY;
  }

  /** A number from zero up to a positive bound. */
  static long below(long bound) {
    byte purpose = Context.current().purposeOfDraw;
    if (purpose == DELAY) {
      return bound / 2;
    } else if ((purpose == THRESHOLD || bound <= SMALL) && !Vm.isOutsideRuns()) {
      Vm.choicePoint();
      long value = purpose == THRESHOLD ? Vm.choose(2) * (bound - 1) : Vm.choose((int) bound);
      Vm.note("draws a random number", null);
      return value;
    }
    return Long.remainderUnsigned(bits(), bound);
  }

  /** A multiple of two to the minus {@code precision}, from zero up to one. */
  static double fraction(int precision) {
    return below(1L << precision) / (double) (1L << precision);
  }

  /** Never the same twice. The mixing is that of Steele, Lea and Flood's SplitMix. */
  static long bits() {
    if (Context.current().purposeOfDraw == DELAY) {
      return GOLDEN_GAMMA >>> 1;
    }
    Vm.assume("random numbers from a range of more than " + SMALL + " follow one fixed sequence");
    Vm.action(null);
    long bits = ++drawn * GOLDEN_GAMMA;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
