package dev.baton.check.model.ref;

/** Stands in for the holder of the JDK's own cleaner. */
public final class CleanerFactoryModel {
  private CleanerFactoryModel() {}

  public static CleanerModel cleaner() {
    return CleanerModel.create();
  }
}
