package dev.baton.check.vm;

import dev.baton.check.code.AccessSite;
import dev.baton.check.code.Origin;
import dev.baton.check.code.RealClasses;

/** Two accesses to one variable, one a write, that two threads could both make next. */
public final class Race {
  /**
   * One of the two accesses.
   *
   * @param choice which of its thread's possible steps makes it
   */
  public record Side(int slot, int choice, AccessSite site, boolean write, boolean spurious) {}

  public final Side first;
  public final Side second;
  public final Variable variable;
  public final Object base;
  public final long offset;
  private final Access[] accesses;

  Race(Footprint first, Footprint second) {
    this.first = first.side();
    this.second = second.side();
    variable = first.to - first.from <= second.to - second.from ? first.variable : second.variable;
    base = first.base;
    offset = Math.max(first.from, second.from);
    accesses = new Access[] {first.access, second.access};
  }

  /** Whether the code means it, as lock-free code and a map's cached views do. */
  public boolean isIntended() {
    return variable.isCachedView() || (isTrusted(first) && isTrusted(second));
  }

  /** The array that a concurrent collection's toArray fills is its caller's. */
  private boolean isTrusted(Side side) {
    boolean fillsArray =
        side.write && variable.field == null && side.site.location().method().startsWith("toArray");
    return side.site.origin() == Origin.TRUSTED && !fillsArray;
  }

  /** Whether it is on an object that real code changes, inside which no thread can pause. */
  public boolean isInRealCode() {
    return RealClasses.isMutable(base.getClass().getName());
  }

  /** Makes both accesses switch points. Returns false if the policy is frozen. */
  public boolean promote(Policy policy) {
    if (variable.field != null) {
      variable.promoted = policy.promote(variable.key);
      if (variable.field.isModCount()) { // A thread can now pause holding a count that it has read.
        policy.notice(Feature.MOD_COUNT);
      }
    }
    for (Access access : accesses) {
      if (access.variable == null) {
        access.promoted = policy.promote(access.key());
      }
    }
    return variable.promoted || accesses[0].promoted;
  }
}
