package dev.baton.check.model.thread;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link ScopedValue}. */
@SuppressWarnings("ReferenceEquality")
public final class ScopedValueModel<T extends @Nullable Object> {
  /** Stands in for {@link ScopedValue.CallableOp}. */
  public interface CallableOp<T extends @Nullable Object, X extends Throwable> {
    T call() throws X;
  }

  /** One binding, and those that it hides or adds to. A thread's own are such a list too. */
  public static final class Carrier {
    private final ScopedValueModel<?> key;
    private final @Nullable Object value;
    private final @Nullable Carrier outer;

    private Carrier(ScopedValueModel<?> key, @Nullable Object value, @Nullable Carrier outer) {
      this.key = Objects.requireNonNull(key);
      this.value = value;
      this.outer = outer;
    }

    public <T> Carrier where(ScopedValueModel<T> key, @Nullable T value) {
      return new Carrier(key, value, this);
    }

    public <T> @Nullable T get(ScopedValueModel<T> key) {
      Carrier binding = key.findIn(this);
      if (binding == null) {
        throw new NoSuchElementException("No mapping present");
      }
      return key.valueOf(binding);
    }

    public <R extends @Nullable Object, X extends Throwable> R call(CallableOp<? extends R, X> body)
        throws X {
      Objects.requireNonNull(body);
      Carrier before = Context.current().bindings;
      Context.current().bindings = addedTo(before);
      try {
        return body.call();
      } finally {
        Context.current().bindings = before;
      }
    }

    public void run(Runnable body) {
      Objects.requireNonNull(body);
      this.<@Nullable Void, RuntimeException>call(
          () -> {
            body.run();
            return null;
          });
    }

    private Carrier addedTo(@Nullable Carrier bound) {
      return new Carrier(key, value, outer == null ? bound : outer.addedTo(bound));
    }
  }

  private ScopedValueModel() {}

  public static <T> ScopedValueModel<T> newInstance() {
    return new ScopedValueModel<>();
  }

  public static <T> Carrier where(ScopedValueModel<T> key, @Nullable T value) {
    return new Carrier(key, value, null);
  }

  public boolean isBound() {
    return findIn(Context.current().bindings) != null;
  }

  public @Nullable T get() {
    return orElseThrow(() -> new NoSuchElementException("ScopedValue not bound"));
  }

  public @Nullable T orElse(T other) {
    Objects.requireNonNull(other);
    return isBound() ? get() : other;
  }

  public <X extends Throwable> @Nullable T orElseThrow(Supplier<? extends X> failure) throws X {
    Objects.requireNonNull(failure);
    Carrier binding = findIn(Context.current().bindings);
    if (binding == null) {
      throw failure.get();
    }
    return valueOf(binding);
  }

  private @Nullable Carrier findIn(@Nullable Carrier bindings) {
    Carrier binding = bindings;
    while (binding != null && binding.key != this) {
      binding = binding.outer;
    }
    return binding;
  }

  @SuppressWarnings("unchecked")
  private @Nullable T valueOf(Carrier binding) {
    return (T) binding.value;
  }
}
