package dev.baton.check.model.internal;

import dev.baton.check.model.thread.ThreadModel;

/** Stands in for the container through which a pool starts its threads. */
public final class SharedContainerModel {
  private static final SharedContainerModel INSTANCE = new SharedContainerModel();

  private SharedContainerModel() {}

  public static SharedContainerModel create(String name) {
    return INSTANCE;
  }

  public void start(Thread thread) {
    ThreadModel.launch(ThreadModel.of(thread));
  }

  public void close() {}
}
