package dev.baton.check.vm;

/** A running 128-bit hash: two lanes that mix each word in unrelated ways. */
final class Hash {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final long ODD = 0xD6E8FEB86659FD93L;

  long high;
  long low;

  void reset() {
    high = ODD;
    low = GOLDEN;
  }

  void add(long word) {
    high = mix(high, word);
    low = Long.rotateLeft((low + word) * ODD, 29) + 1;
  }

  /** Folds both halves of a 128-bit product, so that each input bit reaches each output bit. */
  static long mix(long state, long word) {
    long mixed = (state ^ word) + ODD;
    return (mixed * GOLDEN) ^ Math.unsignedMultiplyHigh(mixed, GOLDEN);
  }

  static long of(String text) {
    long hash = mix(0, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }
}
