package dev.baton.check.model.thread;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link ThreadLocal}. */
@SuppressWarnings("ReferenceEquality")
public class ThreadLocalModel<T extends @Nullable Object> {
  /** One thread's value of one variable. */
  static final class Entry {
    final ThreadLocalModel<?> key;
    @Nullable Object value;
    @Nullable Entry next;

    Entry(ThreadLocalModel<?> key, @Nullable Object value, @Nullable Entry next) {
      this.key = key;
      this.value = value;
      this.next = next;
    }
  }

  public ThreadLocalModel() {}

  public static <S> ThreadLocalModel<S> withInitial(Supplier<? extends S> supplier) {
    Objects.requireNonNull(supplier);
    return new ThreadLocalModel<S>() {
      @Override
      protected S initialValue() {
        return supplier.get();
      }
    };
  }

  protected @Nullable T initialValue() {
    return null;
  }

  @SuppressWarnings("unchecked")
  public @Nullable T get() {
    Entry entry = find();
    if (entry != null) {
      return (T) entry.value;
    }
    T initial = initialValue();
    put(initial);
    return initial;
  }

  public void set(@Nullable T value) {
    put(value);
  }

  public void remove() {
    Context context = Context.current();
    Entry previous = null;
    for (Entry entry = context.locals; entry != null; entry = entry.next) {
      if (entry.key != this) {
        previous = entry;
      } else if (previous == null) {
        context.locals = entry.next;
      } else {
        previous.next = entry.next;
      }
    }
  }

  /** What a thread that is made now takes from the running one. */
  static @Nullable Entry inheritance() {
    Entry inherited = null;
    for (Entry entry = Context.current().locals; entry != null; entry = entry.next) {
      if (entry.key instanceof InheritableThreadLocalModel<?> key) {
        inherited =
            new Entry(key, InheritableThreadLocalModel.inherit(key, entry.value), inherited);
      }
    }
    return inherited;
  }

  private void put(@Nullable Object value) {
    Entry entry = find();
    if (entry != null) {
      entry.value = value;
    } else {
      Context context = Context.current();
      context.locals = new Entry(this, value, context.locals);
    }
  }

  private @Nullable Entry find() {
    Entry entry = Context.current().locals;
    while (entry != null && entry.key != this) {
      entry = entry.next;
    }
    return entry;
  }
}
