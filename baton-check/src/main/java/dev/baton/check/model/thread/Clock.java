package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Time, which passes only when a sleep ends or a timed wait runs out. */
public final class Clock {
  /** 2026-01-01T00:00:00Z. */
  public static final long START_MILLIS = 1_767_225_600_000L;

  /**
   * Kept only once the program has read a clock, since it makes an endless run's states endless.
   */
  private static long elapsed;

  private Clock() {}

  public static long nanos() {
    Vm.notice(Feature.CLOCK);
    Vm.assume("the clock moves only when a sleep ends or a timed wait runs out");
    Vm.action(null);
    return elapsed;
  }

  public static long millis() {
    return START_MILLIS + nanos() / 1_000_000;
  }

  /** Call as part of the action in which a wait of some length runs out. */
  public static void pass(long nanos) {
    if (nanos > 0) {
      Vm.advanceOwnClock(nanos);
      if (Vm.has(Feature.CLOCK)) {
        elapsed += nanos;
      }
    }
  }

  /** As {@link #pass}, for a wait that may also end spuriously, which only a clock can tell. */
  static void passUnlessWoken(long nanos) {
    if (Vm.has(Feature.CLOCK) && Vm.failsSpuriously()) {
      Vm.note("wakes spuriously", null);
    } else {
      Vm.note("times out", null);
      pass(nanos);
    }
  }

  /** As {@link #pass}, where no action is under way. */
  public static void passInStep(long nanos) {
    if (Vm.has(Feature.CLOCK)) {
      Vm.action(null);
    }
    pass(nanos);
  }

  /** The time as part of the action that is under way; zero if no time is kept. */
  public static long elapsed() {
    return elapsed;
  }

  /** Saturates, as the JDK's timed calls do. */
  public static long toNanos(long millis, int nanos) {
    return millis >= Long.MAX_VALUE / 1_000_000 ? Long.MAX_VALUE : millis * 1_000_000 + nanos;
  }

  /** Checks the period of a repeated task, and returns it in nanoseconds. */
  public static long periodOf(long period, TimeUnit unit) {
    Objects.requireNonNull(unit);
    if (period <= 0) {
      throw new IllegalArgumentException();
    }
    return unit.toNanos(period);
  }

  public static void checkTimeout(long millis, int nanos) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    if (nanos < 0 || nanos > 999_999) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
  }
}
