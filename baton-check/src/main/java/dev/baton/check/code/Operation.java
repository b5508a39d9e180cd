package dev.baton.check.code;

/** What an access method of VarHandle or Unsafe does to its variable. */
public enum Operation {
  GET(0),
  SET(1),
  COMPARE_AND_SET(2),
  /** May fail although the variable has the expected value. */
  WEAK_COMPARE_AND_SET(2),
  COMPARE_AND_EXCHANGE(2),
  SWAP(1),
  ADD(1),
  OR(1),
  AND(1),
  XOR(1);

  private static final Operation[] ALL = values();

  /** How many values it takes, after the variable's coordinates. */
  public final int values;

  Operation(int values) {
    this.values = values;
  }

  public static Operation of(int ordinal) {
    return ALL[ordinal];
  }
}
