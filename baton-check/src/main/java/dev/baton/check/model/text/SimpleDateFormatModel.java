package dev.baton.check.model.text;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.util.Locale;

/** Stands in for {@link java.text.SimpleDateFormat}. */
@RunsAs(Origin.JDK)
public class SimpleDateFormatModel extends DateFormatModel {
  public SimpleDateFormatModel(String pattern) {
    this(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public SimpleDateFormatModel(String pattern, Locale locale) {
    super(pattern, locale);
  }

  public String toPattern() {
    return pattern;
  }
}
