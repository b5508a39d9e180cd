package dev.baton.check.model.text;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;

/** Stands in for {@link java.text.DecimalFormat}. */
@RunsAs(Origin.JDK)
public class DecimalFormatModel extends NumberFormatModel {
  public DecimalFormatModel(String pattern) {
    super(pattern);
  }
}
