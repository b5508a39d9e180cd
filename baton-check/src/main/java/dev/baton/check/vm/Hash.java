package dev.baton.check.vm;

import java.util.Arrays;

/** Collects words, and hashes them to 128 bits in two lanes that mix them in unrelated ways. */
final class Hash {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final long ODD = 0xD6E8FEB86659FD93L;
  private static final long THIRD = 0xA0761D6478BD642FL;
  private static final long FOURTH = 0xE7037ED1A0B428DBL;

  private long[] words = new long[256];
  private int size;

  int size() {
    return size;
  }

  void reset() {
    size = 0;
  }

  void add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    words[size++] = word;
  }

  /** The hash of the words so far and one more. */
  Fingerprint finish(long last) {
    int length = size;
    add(0); // The words are taken in pairs.
    long high = of(length, last);
    long low = fold(last ^ FOURTH, ODD) + length;
    for (int i = 0; i < length; i += 2) {
      high = fold(high ^ words[i] ^ THIRD, words[i + 1] ^ FOURTH) + high;
      low = Long.rotateLeft((low + words[i + 1]) * ODD, 29) + fold(words[i] ^ GOLDEN, low ^ THIRD);
    }
    size = length;
    return new Fingerprint(mix(high, low), low);
  }

  /** Takes a word into a hash. It sees only their exclusive or, so the two must be unrelated. */
  static long mix(long state, long word) {
    return fold((state ^ word) + ODD, GOLDEN);
  }

  /** Both halves of a 128-bit product, so that each input bit reaches each output bit. */
  private static long fold(long left, long right) {
    return (left * right) ^ Math.unsignedMultiplyHigh(left, right);
  }

  /** The hash of any two words, in order. */
  static long of(long first, long second) {
    return mix(mix(0, first), second);
  }

  static long of(String text) {
    long hash = mix(0, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }
}
