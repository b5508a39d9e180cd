package dev.baton.check.model.time;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The system clocks of {@link java.time.Clock}. */
public final class ClockCalls {
  private ClockCalls() {}

  public static java.time.Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  public static java.time.Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  public static java.time.Clock system(ZoneId zone) {
    return java.time.Clock.system(zone);
  }

  public static InstantSource system() {
    return systemUTC();
  }

  public static Instant instant(java.time.Clock clock) {
    return instant((InstantSource) clock);
  }

  /** Any other of the JDK's clocks could be built on the real one. */
  public static Instant instant(InstantSource clock) {
    String name = clock.getClass().getName();
    if (name.equals("java.time.Clock$SystemClock")) {
      return Instant.ofEpochMilli(Clock.START_MILLIS).plusNanos(Clock.nanos());
    } else if (name.equals("java.time.Clock$FixedClock") || Heap.isRewritten(clock.getClass())) {
      return clock.instant();
    }
    throw Vm.unsupported("it reads a " + clock.getClass().getSimpleName());
  }

  public static long millis(java.time.Clock clock) {
    return millis((InstantSource) clock);
  }

  public static long millis(InstantSource clock) {
    return instant(clock).toEpochMilli();
  }

  /** A clock that stands still at the present, for a real {@code now} method to read. */
  public static java.time.Clock frozen(java.time.Clock clock) {
    return java.time.Clock.fixed(instant(clock), clock.getZone());
  }

  public static java.time.Clock fixed(Instant instant, ZoneId zone) {
    return java.time.Clock.fixed(instant, zone);
  }

  public static ZoneId getZone(java.time.Clock clock) {
    return clock.getZone();
  }
}
