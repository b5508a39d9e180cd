package dev.baton.check.model.io;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import java.text.MessageFormat;
import java.util.Objects;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** What {@code System.getLogger} returns. */
@RunsAs(Origin.JDK)
public final class PrintingLogger implements System.Logger {
  private final String name;

  public PrintingLogger(String name) {
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isLoggable(Level level) {
    return level.getSeverity() >= Level.INFO.getSeverity();
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
    if (isLoggable(level)) {
      Vm.print(level + ": " + message + (thrown == null ? "" : "\n" + thrown) + "\n");
    }
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String pattern, Object... values) {
    if (isLoggable(level)) {
      Vm.print(level + ": " + fill(pattern, values) + "\n");
    }
  }

  /** A log's formatter leaves a bad pattern as it is. */
  public static String fill(String pattern, @Nullable Object @Nullable [] values) {
    try {
      return values == null || values.length == 0 ? pattern : MessageFormat.format(pattern, values);
    } catch (IllegalArgumentException e) {
      return pattern;
    }
  }
}
