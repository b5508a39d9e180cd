package dev.baton.net;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Another node could not be reached, has gone, or has refused something. The message says which. A
 * call that was under way when its link was lost may have run, but not twice.
 */
public final class LinkException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Guarded by this. */
  private transient @Nullable List<@Nullable Object> unconfirmed;

  LinkException(String message) {
    super(message);
  }

  /**
   * What was sent on the link and is not known to have been heard, oldest first: messages, or the
   * arguments of sends to capabilities. Everything sent before them was heard. So may some of the
   * first be, if an acknowledgement was lost.
   *
   * @return decoded copies; the bytes themselves where the codec cannot decode its own output
   */
  public synchronized List<@Nullable Object> unconfirmed() {
    return Collections.unmodifiableList(unconfirmed == null ? new ArrayList<>() : unconfirmed);
  }

  /**
   * Sets the list. Senders are stopped with this exception, and only then is the list known; so
   * {@code collect} does both, and whoever is handed the exception meanwhile waits for the list.
   */
  synchronized LinkException collect(Supplier<List<@Nullable Object>> collect) {
    unconfirmed = collect.get();
    return this;
  }
}
