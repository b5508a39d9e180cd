package dev.baton.check.model.internal;

/** Stands in for the JDK's class-data archive, which holds nothing for copied classes. */
public final class ArchiveModel {
  private ArchiveModel() {}

  public static void initializeFromArchive(Class<?> type) {}

  /** Fixes the order in which Set.of and Map.of iterate. */
  public static long getRandomSeedForDumping() {
    return 1;
  }
}
