package dev.baton.check.model.internal;

import org.jspecify.annotations.Nullable;

/** Stands in for the interface through which java.util reaches into java.lang. */
public interface JavaLangAccessModel {
  default Enum<?> @Nullable [] getEnumConstantsShared(Class<? extends Enum<?>> type) {
    return type.getEnumConstants();
  }

  default String join(String prefix, String suffix, String delimiter, String[] parts, int count) {
    StringBuilder text = new StringBuilder(prefix);
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : delimiter).append(parts[i]);
    }
    return text.append(suffix).toString();
  }

  default Thread currentCarrierThread() {
    return Thread.currentThread();
  }
}
