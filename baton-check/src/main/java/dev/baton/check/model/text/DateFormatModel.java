package dev.baton.check.model.text;

import dev.baton.check.bridge.Formats;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.text.ParseException;
import java.util.Date;
import java.util.Locale;

/** Stands in for {@link java.text.DateFormat}. Each use writes to it, as to the real one. */
@RunsAs(Origin.JDK)
@SuppressWarnings("JavaUtilDate")
public abstract class DateFormatModel {
  final String pattern;
  private final Locale locale;

  /** Only written, so that two threads which share a format race. */
  @SuppressWarnings("unused")
  private boolean calendar;

  DateFormatModel(String pattern, Locale locale) {
    this.pattern = pattern;
    this.locale = locale;
    var unused = Formats.date(pattern, locale, 0); // Throws if the pattern is bad.
  }

  public final String format(Date date) {
    return format(Long.valueOf(date.getTime()));
  }

  public final String format(Object time) {
    if (time instanceof Date date) {
      return format(date);
    } else if (!(time instanceof Number)) {
      throw new IllegalArgumentException("Cannot format given Object as a Date");
    }
    calendar = true;
    return Formats.date(pattern, locale, ((Number) time).longValue());
  }

  public Date parse(String text) throws ParseException {
    calendar = true;
    return new Date(Formats.parseDate(pattern, locale, text));
  }
}
