package dev.baton.check.model.ref;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.WeakReference}. */
public class WeakReferenceModel<T> extends ReferenceModel<T> {
  public WeakReferenceModel(@Nullable T referent) {
    super(referent, null);
  }

  public WeakReferenceModel(@Nullable T referent, @Nullable ReferenceQueueModel<? super T> queue) {
    super(referent, queue);
  }
}
