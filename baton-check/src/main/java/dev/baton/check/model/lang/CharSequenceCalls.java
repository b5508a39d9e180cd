package dev.baton.check.model.lang;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.util.stream.IntStream;

/** The methods of {@link CharSequence} that give streams. */
@RunsAs(Origin.JDK)
public final class CharSequenceCalls {
  private CharSequenceCalls() {}

  public static IntStream chars(CharSequence text) {
    return text.toString().chars();
  }

  public static IntStream codePoints(CharSequence text) {
    return text.toString().codePoints();
  }
}
