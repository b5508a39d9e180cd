package dev.baton.check.model.kernel;

import dev.baton.kernel.Labels;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link dev.baton.kernel.Turn}. */
public final class TurnModel {
  final Thread thread = Thread.currentThread();
  final Object blocker;
  final @Nullable Object errand;

  boolean atDoor;
  boolean granted;
  boolean served;

  /** Whether the grant came with the last holder's action. */
  boolean carriesOn;

  TurnModel(Object blocker, @Nullable Object errand) {
    this.blocker = blocker;
    this.errand = errand;
  }

  public String label() {
    return Labels.of(thread);
  }

  public @Nullable Object errand() {
    return errand;
  }
}
