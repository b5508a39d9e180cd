package dev.baton.sync;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Slot;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A single-assignment variable: the {@code sync} variable of CC++.
 *
 * <p><b>Specification.</b> It is set at most once. Every read waits until then and returns that
 * value, so a program whose processes share nothing else gives the same result on every run. The
 * write happens before every read that sees it.
 *
 * @param <T> the type of the value
 */
public final class Single<T> {
  private final @Nullable String name;
  private final Slot slot = new Slot(this);

  /** Makes a variable that is not set. */
  public Single() {
    this.name = null;
  }

  /**
   * Makes a named variable that is not set.
   *
   * @param name what dumps and exceptions call it
   */
  public Single(String name) {
    this.name = requireNonNull(name, "name");
  }

  /**
   * Sets the variable, and lets its readers go on.
   *
   * @param value its value for good; not null
   * @throws IllegalStateException if it has been set before; it keeps that value
   */
  public void set(T value) {
    if (!slot.set(requireNonNull(value, "a Single cannot hold null"))) {
      throw new IllegalStateException(
          (name == null ? "this Single" : "Single " + name)
              + " is already set: use a new Single for each value, or a Channel");
    }
  }

  /**
   * Reads the variable, waiting until it is set.
   *
   * @return its value
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A wait with no timeout ends with a value.
  public T get() throws InterruptedException {
    return (T) slot.get(Timeouts.FOREVER);
  }

  /**
   * Reads the variable without waiting.
   *
   * @return its value, or nothing if it is not set
   */
  @SuppressWarnings("unchecked")
  public Optional<T> tryGet() {
    return Optional.ofNullable((T) slot.getNow());
  }

  /**
   * Reads the variable, waiting a limited time for it to be set.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return its value, or nothing if it is not set in time
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  @SuppressWarnings("unchecked")
  public Optional<T> tryGet(Duration timeout) throws InterruptedException {
    return Optional.ofNullable((T) slot.get(Timeouts.nanos(timeout)));
  }

  /** The variable's name, whether it is set, and who waits. */
  @Override
  public String toString() {
    return Labels.of("Single", name, this) + "[" + slot.describe() + "]";
  }
}
