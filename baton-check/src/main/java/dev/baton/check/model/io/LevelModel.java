package dev.baton.check.model.io;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code java.util.logging.Level}. */
public class LevelModel {
  public static final LevelModel OFF = new LevelModel("OFF", Integer.MAX_VALUE);
  public static final LevelModel SEVERE = new LevelModel("SEVERE", 1000);
  public static final LevelModel WARNING = new LevelModel("WARNING", 900);
  public static final LevelModel INFO = new LevelModel("INFO", 800);
  public static final LevelModel CONFIG = new LevelModel("CONFIG", 700);
  public static final LevelModel FINE = new LevelModel("FINE", 500);
  public static final LevelModel FINER = new LevelModel("FINER", 400);
  public static final LevelModel FINEST = new LevelModel("FINEST", 300);
  public static final LevelModel ALL = new LevelModel("ALL", Integer.MIN_VALUE);

  private final String name;
  private final int value;

  protected LevelModel(String name, int value) {
    this.name = Objects.requireNonNull(name);
    this.value = value;
  }

  public String getName() {
    return name;
  }

  public final int intValue() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LevelModel level && level.value == value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public final String toString() {
    return name;
  }
}
