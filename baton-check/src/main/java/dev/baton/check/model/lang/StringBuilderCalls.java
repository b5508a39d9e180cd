package dev.baton.check.model.lang;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods of {@link StringBuilder} that call the program back, or give a stream. */
@RunsAs(Origin.JDK)
public final class StringBuilderCalls {
  private StringBuilderCalls() {}

  public static StringBuilder append(StringBuilder text, @Nullable Object object) {
    return text.append(String.valueOf(object));
  }

  public static IntStream chars(StringBuilder text) {
    return IntStream.range(0, text.length()).map(text::charAt);
  }

  public static StringBuilder insert(StringBuilder text, int at, @Nullable Object object) {
    return text.insert(at, String.valueOf(object));
  }
}
