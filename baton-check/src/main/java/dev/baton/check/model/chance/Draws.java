package dev.baton.check.model.chance;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Uses;
import dev.baton.check.vm.Feature;

/**
 * Where the numbers of every unseeded generator come from. A draw from a small range tries each
 * value. Any other takes the next of one fixed sequence, unless {@link Uses} says what it is for.
 */
final class Draws {
  /** The largest range of which every value is tried. */
  private static final int SMALL = 8;

  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private static long drawn;

  private Draws() {}

  /** A number from zero up to a positive bound. */
  static long below(long bound) {
    byte use = Uses.take();
    if (use == Uses.DELAY && !Vm.has(Feature.CLOCK)) {
      return bound / 2; // Nothing but a clock can tell how long a sleep is.
    } else if ((use == Uses.THRESHOLD || bound <= SMALL) && !Vm.isOutsideRuns()) {
      Vm.choicePoint();
      Vm.note("draws a random number", null);
      return use == Uses.THRESHOLD ? Vm.choose(2) * (bound - 1) : Vm.choose((int) bound);
    }
    return Long.remainderUnsigned(bits(), bound);
  }

  /** A multiple of two to the minus {@code precision}, from zero up to one. */
  static double fraction(int precision) {
    return below(1L << precision) / (double) (1L << precision);
  }

  /** Never the same twice. The mixing is that of Steele, Lea and Flood's SplitMix. */
  static long bits() {
    Vm.assume("random numbers from a range of more than " + SMALL + " follow one fixed sequence");
    Vm.action(null);
    long bits = ++drawn * GOLDEN_GAMMA;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
