package dev.baton.check.model.lang;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.Formattable;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of {@link String} that call the program back, or that take or give collections. */
@RunsAs(Origin.JDK)
public final class StringCalls {
  private static final Pattern TIME_CONVERSION = Pattern.compile("%[-\\d$<]*[tT]");
  private static final Pattern HASH_CONVERSION = Pattern.compile("%[-\\d$<.]*[hH]");

  private StringCalls() {}

  public static String valueOf(@Nullable Object object) {
    return object == null ? "null" : object instanceof String text ? text : object.toString();
  }

  public static String format(String format, @Nullable Object @Nullable [] arguments) {
    return format(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
  }

  public static String format(
      Locale locale, String format, @Nullable Object @Nullable [] arguments) {
    @Nullable Object[] values = asValues(arguments);
    for (int i = 0; arguments != null && values != null && i < values.length; i++) {
      if (arguments[i] instanceof Date date && TIME_CONVERSION.matcher(format).find()) {
        values[i] = date.toInstant().atZone(ZoneId.systemDefault());
      } else if (arguments[i] instanceof Formattable) {
        throw Vm.unsupported("it formats a Formattable");
      } else if (isObject(arguments[i])
          && HASH_CONVERSION.matcher(format.replace("%%", "")).find()) {
        throw Vm.unsupported("it formats an object with %h");
      }
    }
    return String.format(locale, format, values);
  }

  private static boolean isObject(@Nullable Object argument) {
    return argument != null && !Heap.isValue(argument);
  }

  public static String formatted(String format, @Nullable Object @Nullable [] arguments) {
    return format(format, arguments);
  }

  /** Turns to text, here where it may pause, whatever the real formatter would call back. */
  public static @Nullable Object @Nullable [] asValues(@Nullable Object @Nullable [] arguments) {
    if (arguments == null) {
      return null;
    }
    @Nullable Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      Object argument = arguments[i];
      values[i] = isObject(argument) ? valueOf(argument) : argument;
      if (argument != null && values[i] == null) {
        throw Vm.unsupported("it formats an object whose toString returns null");
      }
    }
    return values;
  }

  public static String join(CharSequence delimiter, CharSequence[] parts) {
    return join(delimiter, Arrays.asList(parts));
  }

  public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
    StringJoiner joiner = new StringJoiner(delimiter);
    for (CharSequence part : parts) {
      joiner.add(part);
    }
    return joiner.toString();
  }

  /** Interns a copy, so that the answer does not depend on what earlier runs have interned. */
  public static String intern(String text) {
    return new String(text).intern();
  }

  public static IntStream chars(String text) {
    return IntStream.range(0, text.length()).map(text::charAt);
  }

  public static IntStream codePoints(String text) {
    return IntStream.iterate(0, at -> at < text.length(), at -> text.offsetByCodePoints(at, 1))
        .map(text::codePointAt);
  }

  public static Stream<String> lines(String text) {
    String[] lines = text.split("\r\n|\r|\n", -1);
    return Arrays.stream(lines, 0, lines.length - (lines[lines.length - 1].isEmpty() ? 1 : 0));
  }

  public static <R> R transform(String text, Function<? super String, ? extends R> function) {
    return function.apply(text);
  }

  public static Comparator<String> CASE_INSENSITIVE_ORDER() {
    return String::compareToIgnoreCase;
  }
}
