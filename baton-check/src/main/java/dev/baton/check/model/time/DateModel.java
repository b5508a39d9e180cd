package dev.baton.check.model.time;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Clock;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.Date}, less its deprecated methods. */
@RunsAs(Origin.JDK)
@SuppressWarnings("serial")
public class DateModel implements Serializable, Cloneable, Comparable<DateModel> {
  private long millis;

  public DateModel() {
    this(Clock.millis());
  }

  public DateModel(long millis) {
    this.millis = millis;
  }

  public static DateModel from(Instant instant) {
    return new DateModel(instant.toEpochMilli());
  }

  public Instant toInstant() {
    return Instant.ofEpochMilli(getTime());
  }

  public long getTime() {
    return millis;
  }

  public void setTime(long millis) {
    this.millis = millis;
  }

  public boolean before(DateModel other) {
    return millis < other.millis;
  }

  public boolean after(DateModel other) {
    return millis > other.millis;
  }

  @Override
  public int compareTo(DateModel other) {
    return Long.compare(millis, other.millis);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateModel date && getTime() == date.getTime();
  }

  @Override
  public int hashCode() {
    return Long.hashCode(getTime());
  }

  @Override
  public Object clone() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US)
        .format(toInstant().atZone(ZoneId.systemDefault()));
  }
}
