package dev.baton.check.model.thread;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link InheritableThreadLocal}. */
public class InheritableThreadLocalModel<T extends @Nullable Object> extends ThreadLocalModel<T> {
  public InheritableThreadLocalModel() {}

  protected @Nullable T childValue(@Nullable T parentValue) {
    return parentValue;
  }

  @SuppressWarnings("unchecked")
  static <S> @Nullable Object inherit(InheritableThreadLocalModel<S> key, @Nullable Object value) {
    return key.childValue((S) value);
  }
}
