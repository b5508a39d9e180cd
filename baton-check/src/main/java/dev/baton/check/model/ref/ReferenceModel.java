package dev.baton.check.model.ref;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.Reference}. Only the program ever clears one. */
@RunsAs(Origin.TRUSTED)
public abstract class ReferenceModel<T> {
  private volatile @Nullable T referent;
  private volatile @Nullable ReferenceQueueModel<? super T> queue;

  ReferenceModel(@Nullable T referent, @Nullable ReferenceQueueModel<? super T> queue) {
    if (!Vm.isOutsideRuns()) {
      Vm.assume("the garbage collector clears no weak, soft or phantom reference");
    }
    this.referent = referent;
    this.queue = queue;
  }

  public @Nullable T get() {
    return referent;
  }

  @SuppressWarnings("ReferenceEquality")
  public final boolean refersTo(@Nullable T object) {
    return referent == object;
  }

  public void clear() {
    referent = null;
  }

  public boolean enqueue() {
    referent = null;
    ReferenceQueueModel<? super T> own = queue;
    return own != null && ReferenceQueueModel.add(own, this);
  }

  /** Call while holding the queue's lock. Returns whether the reference was still registered. */
  static boolean unregister(ReferenceModel<?> reference) {
    boolean registered = reference.queue != null;
    reference.queue = null;
    return registered;
  }

  public static void reachabilityFence(@Nullable Object object) {}
}
