package dev.baton.check.model.io;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code java.util.logging.Logger}, as it is configured by default: it prints. */
public class LoggerModel {
  public static final String GLOBAL_LOGGER_NAME = "global";

  /** Sorted by name, so that the order in which they were asked for makes no new state. */
  private static LoggerModel[] known = {};

  private final String name;
  private @Nullable LevelModel level;

  private LoggerModel(String name) {
    this.name = name;
  }

  public static LoggerModel getLogger(String name) {
    Objects.requireNonNull(name);
    Vm.action(null);
    for (LoggerModel logger : known) {
      if (logger.name.equals(name)) {
        return logger;
      }
    }
    LoggerModel made = new LoggerModel(name);
    LoggerModel[] all = Rows.with(known, made);
    for (int i = all.length - 1; i > 0 && all[i - 1].name.compareTo(name) > 0; i--) {
      all[i] = all[i - 1];
      all[i - 1] = made;
    }
    known = all;
    return made;
  }

  public static LoggerModel getGlobal() {
    return getLogger(GLOBAL_LOGGER_NAME);
  }

  public String getName() {
    return name;
  }

  public void setLevel(@Nullable LevelModel level) {
    Vm.notice(Feature.LOG_LEVELS);
    Vm.action(null);
    this.level = level;
  }

  public @Nullable LevelModel getLevel() {
    if (Vm.has(Feature.LOG_LEVELS)) {
      Vm.action(null);
    }
    return level;
  }

  /** A logger without a level has that of the nearest ancestor with one, which sorts last. */
  public boolean isLoggable(LevelModel asked) {
    if (Vm.has(Feature.LOG_LEVELS)) {
      Vm.action(null);
    }
    int least = LevelModel.INFO.intValue();
    for (LoggerModel logger : known) {
      boolean governs = logger.name.isEmpty() || (name + ".").startsWith(logger.name + ".");
      least = governs && logger.level != null ? logger.level.intValue() : least;
    }
    return asked.intValue() >= least && least != LevelModel.OFF.intValue();
  }

  public void log(LevelModel level, @Nullable String message) {
    if (isLoggable(level)) {
      print(level, message);
    }
  }

  public void log(LevelModel level, Supplier<String> message) {
    if (isLoggable(level)) {
      print(level, message.get());
    }
  }

  public void log(LevelModel level, String pattern, @Nullable Object value) {
    log(level, pattern, new Object[] {value});
  }

  public void log(LevelModel level, String pattern, @Nullable Object @Nullable [] values) {
    if (isLoggable(level) && level.intValue() >= LevelModel.INFO.intValue()) {
      print(level, PrintingLogger.fill(pattern, values));
    }
  }

  public void log(LevelModel level, @Nullable String message, @Nullable Throwable thrown) {
    log(level, thrown, () -> String.valueOf(message));
  }

  public void log(LevelModel level, @Nullable Throwable thrown, Supplier<String> message) {
    if (isLoggable(level)) {
      print(level, message.get() + (thrown == null ? "" : "\n" + thrown));
    }
  }

  /** The console's handler has a level of its own. */
  private static void print(LevelModel level, @Nullable String message) {
    if (level.intValue() >= LevelModel.INFO.intValue()) {
      Vm.print(level + ": " + message + "\n");
    }
  }

  public void severe(@Nullable String message) {
    log(LevelModel.SEVERE, message);
  }

  public void severe(Supplier<String> message) {
    log(LevelModel.SEVERE, message);
  }

  public void warning(@Nullable String message) {
    log(LevelModel.WARNING, message);
  }

  public void warning(Supplier<String> message) {
    log(LevelModel.WARNING, message);
  }

  public void info(@Nullable String message) {
    log(LevelModel.INFO, message);
  }

  public void info(Supplier<String> message) {
    log(LevelModel.INFO, message);
  }

  public void config(@Nullable String message) {
    log(LevelModel.CONFIG, message);
  }

  public void config(Supplier<String> message) {
    log(LevelModel.CONFIG, message);
  }

  public void fine(@Nullable String message) {
    log(LevelModel.FINE, message);
  }

  public void fine(Supplier<String> message) {
    log(LevelModel.FINE, message);
  }

  public void finer(@Nullable String message) {
    log(LevelModel.FINER, message);
  }

  public void finer(Supplier<String> message) {
    log(LevelModel.FINER, message);
  }

  public void finest(@Nullable String message) {
    log(LevelModel.FINEST, message);
  }

  public void finest(Supplier<String> message) {
    log(LevelModel.FINEST, message);
  }
}
