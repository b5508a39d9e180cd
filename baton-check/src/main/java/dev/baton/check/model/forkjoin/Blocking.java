package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A wait that a fork-join worker tells its pool of, so that a spare one may take its place. */
public final class Blocking {
  /** What {@link #begin} answers. A ForkJoinTask passes these on, and needs them not negative. */
  public static final int UNMANAGED = 0;

  static final int WITHOUT_SPARE = 1;
  static final int WITH_SPARE = 2;

  private Blocking() {}

  /** Is no step, unless the running thread works for a pool of limited size. */
  public static int begin() {
    Crew crew = ownCrew();
    if (crew == null) {
      return UNMANAGED;
    }
    Vm.action(null);
    return crew.beginBlocking();
  }

  public static void end(int blocking) {
    if (blocking != UNMANAGED) {
      Objects.requireNonNull(ownCrew()).endBlocking(blocking);
    }
  }

  static @Nullable Crew ownCrew() {
    Crew crew =
        Thread.currentThread() instanceof WorkerThreadModel worker
            ? ForkJoinPoolModel.crewOf(worker.pool)
            : null;
    return crew == null || crew.isCommon ? null : crew;
  }
}
