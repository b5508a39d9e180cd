package dev.baton.check.model.ref;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.PhantomReference}. */
public class PhantomReferenceModel<T> extends ReferenceModel<T> {
  public PhantomReferenceModel(
      @Nullable T referent, @Nullable ReferenceQueueModel<? super T> queue) {
    super(referent, queue);
  }

  @Override
  public @Nullable T get() {
    return null;
  }
}
