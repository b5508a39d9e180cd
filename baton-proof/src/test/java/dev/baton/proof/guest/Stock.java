package dev.baton.proof.guest;

/**
 * The plain variable of a protected object or a region, which races unless they exclude. Each body
 * answers with the amount that it found.
 */
final class Stock {
  private int amount;

  boolean has(int wanted) {
    return amount >= wanted;
  }

  String add(int change) {
    String before = read();
    amount += change;
    return before;
  }

  String read() {
    return String.valueOf(amount);
  }

  /** A guard that is false while there is nothing, and throws when there is something. */
  boolean trap() {
    if (has(1)) {
      throw new ArithmeticException();
    }
    return false;
  }
}
