package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link ClassValue}. Two threads may both compute a value, and the first one counts.
 */
@SuppressWarnings("ReferenceEquality")
public abstract class ClassValueModel<T> {
  private static final class Entry {
    final Class<?> type;
    final Object value;

    Entry(Class<?> type, Object value) {
      this.type = type;
      this.value = value;
    }
  }

  private Entry[] entries = {};

  protected ClassValueModel() {}

  protected abstract T computeValue(Class<?> type);

  @SuppressWarnings("unchecked")
  public T get(Class<?> type) {
    Entry entry = find(type);
    if (entry == null) {
      Entry computed = new Entry(type, computeValue(type));
      entry = find(type);
      if (entry == null) {
        entry = computed;
        entries = Rows.with(entries, computed);
      }
    }
    return (T) entry.value;
  }

  private @Nullable Entry find(Class<?> type) {
    Objects.requireNonNull(type);
    Vm.action(this);
    for (Entry entry : entries) {
      if (entry.type == type) {
        return entry;
      }
    }
    return null;
  }
}
