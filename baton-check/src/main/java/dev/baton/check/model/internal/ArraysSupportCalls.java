package dev.baton.check.model.internal;

/** The one method of the JDK's array helpers that reads raw memory. */
public final class ArraysSupportCalls {
  private ArraysSupportCalls() {}

  /** Answers that every element is left for the caller's own loop to compare. */
  public static int vectorizedMismatch(
      Object first, long firstOffset, Object second, long secondOffset, int length, int scale) {
    return ~length;
  }
}
