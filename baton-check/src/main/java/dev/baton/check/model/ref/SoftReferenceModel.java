package dev.baton.check.model.ref;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.SoftReference}. */
public class SoftReferenceModel<T> extends ReferenceModel<T> {
  public SoftReferenceModel(@Nullable T referent) {
    super(referent, null);
  }

  public SoftReferenceModel(@Nullable T referent, @Nullable ReferenceQueueModel<? super T> queue) {
    super(referent, queue);
  }
}
