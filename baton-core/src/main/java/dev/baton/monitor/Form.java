package dev.baton.monitor;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of a body. Bodies travel beside their form, so that none needs an adapter. */
enum Form {
  RUNNABLE,
  SUPPLIER,
  CONSUMER,
  FUNCTION;

  /** Runs a body of this form. Only a region's bodies take the variables. */
  @SuppressWarnings("unchecked")
  @Nullable Object run(Object body, Object variables) {
    if (this == SUPPLIER) {
      return ((Supplier<?>) body).get();
    }
    if (this == FUNCTION) {
      return ((Function<Object, ?>) body).apply(variables);
    }
    if (this == RUNNABLE) {
      ((Runnable) body).run();
    } else {
      ((Consumer<Object>) body).accept(variables);
    }
    return null;
  }
}
