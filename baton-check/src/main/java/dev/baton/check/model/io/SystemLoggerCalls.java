package dev.baton.check.model.io;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** The default methods of {@link System.Logger}. */
@RunsAs(Origin.JDK)
public final class SystemLoggerCalls {
  private SystemLoggerCalls() {}

  public static void log(Logger logger, Level level, String message) {
    logger.log(level, (ResourceBundle) null, message, (Object[]) null);
  }

  public static void log(Logger logger, Level level, Supplier<String> message) {
    if (logger.isLoggable(level)) {
      log(logger, level, message.get());
    }
  }

  public static void log(Logger logger, Level level, Object message) {
    log(logger, level, message::toString);
  }

  public static void log(Logger logger, Level level, String message, Throwable thrown) {
    logger.log(level, null, message, thrown);
  }

  public static void log(Logger logger, Level level, Supplier<String> message, Throwable thrown) {
    if (logger.isLoggable(level)) {
      log(logger, level, message.get(), thrown);
    }
  }

  public static void log(Logger logger, Level level, String pattern, Object[] values) {
    logger.log(level, null, pattern, values);
  }
}
