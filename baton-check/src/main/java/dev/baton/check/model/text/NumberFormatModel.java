package dev.baton.check.model.text;

import dev.baton.check.bridge.Formats;
import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;

/** Stands in for {@link java.text.NumberFormat}. Each use writes to it, as to the real one. */
@RunsAs(Origin.JDK)
public abstract class NumberFormatModel {
  private final String pattern;

  /** Only written, so that two threads which share a format race. */
  @SuppressWarnings("unused")
  private boolean digits;

  NumberFormatModel(String pattern) {
    this.pattern = pattern;
    var unused = Formats.number(pattern, 0); // Throws if the pattern is bad.
  }

  public final String format(long number) {
    return format(Long.valueOf(number));
  }

  public final String format(double number) {
    return format(Double.valueOf(number));
  }

  public final String format(Object number) {
    if (!(number instanceof Number value)) {
      throw new IllegalArgumentException("Cannot format given Object as a Number");
    }
    Object plain = Heap.isValue(number) ? number : (Object) value.doubleValue();
    digits = true;
    return Formats.number(pattern, plain);
  }
}
