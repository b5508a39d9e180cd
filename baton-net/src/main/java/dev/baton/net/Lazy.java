package dev.baton.net;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is fetched when it is first wanted, and only once. */
final class Lazy<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  static <T> Lazy<T> fetched(T value) {
    Lazy<T> lazy = new Lazy<>(() -> value);
    lazy.value = value;
    return lazy;
  }

  T get() {
    T known = value;
    return known != null ? known : fetch();
  }

  /**
   * Null until it is fetched. Takes no lock, so it may be called under one that the source takes.
   */
  @Nullable T peek() {
    return value;
  }

  private synchronized T fetch() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
