package dev.baton.check.bridge;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The real JDK's formats, for their models. Each call makes its own, so none holds any state. */
public final class Formats {
  private Formats() {}

  public static String date(String pattern, Locale locale, long millis) {
    return new SimpleDateFormat(pattern, locale).format(millis);
  }

  @SuppressWarnings("JavaUtilDate")
  public static long parseDate(String pattern, Locale locale, String text) throws ParseException {
    return new SimpleDateFormat(pattern, locale).parse(text).getTime();
  }

  public static String number(String pattern, Object number) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance()).format(number);
  }

  public static String message(String pattern, @Nullable Object @Nullable [] values) {
    return MessageFormat.format(pattern, values);
  }
}
