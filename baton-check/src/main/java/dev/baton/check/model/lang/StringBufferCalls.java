package dev.baton.check.model.lang;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import org.jspecify.annotations.Nullable;

/** The methods of {@link StringBuffer} that call the program back. */
@RunsAs(Origin.JDK)
public final class StringBufferCalls {
  private StringBufferCalls() {}

  public static StringBuffer append(StringBuffer text, @Nullable Object object) {
    return text.append(String.valueOf(object));
  }

  public static StringBuffer insert(StringBuffer text, int at, @Nullable Object object) {
    return text.insert(at, String.valueOf(object));
  }
}
