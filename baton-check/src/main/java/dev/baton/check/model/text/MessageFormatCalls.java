package dev.baton.check.model.text;

import dev.baton.check.bridge.Formats;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.model.lang.StringCalls;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The static method of {@link java.text.MessageFormat}. */
@RunsAs(Origin.JDK)
public final class MessageFormatCalls {
  private MessageFormatCalls() {}

  public static String format(String pattern, @Nullable Object @Nullable [] arguments) {
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      if (arguments[i] instanceof Date) {
        throw Vm.unsupported("it gives MessageFormat a Date");
      }
    }
    return Formats.message(pattern, StringCalls.asValues(arguments));
  }
}
