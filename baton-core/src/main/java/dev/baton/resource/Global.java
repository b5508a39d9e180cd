package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Turn;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * SR's global: one instance of a resource, created when it is first used. Keep it in a static
 * field.
 *
 * <p><b>Specification.</b> All calls of {@link #get} that return give the same instance, and its
 * constructor happens before them. If the constructor throws, that call gets the exception and the
 * next tries again. Nothing destroys a global by itself: call {@code get().destroy()} if its final
 * code matters.
 *
 * @param <T> the class of the resource
 */
public final class Global<T extends Resource> {
  private final Supplier<T> constructor;
  private final HandoverLock lock = new HandoverLock(this);
  private volatile @Nullable T instance;

  /**
   * Declares a global.
   *
   * @param constructor makes a new instance, which the global will {@linkplain Resource#create
   *     create}
   */
  public Global(Supplier<T> constructor) {
    this.constructor = requireNonNull(constructor, "constructor");
  }

  /**
   * The instance. The first call creates it, and others wait for that.
   *
   * @return the resource
   * @throws IllegalStateException if its own constructor asks for it
   */
  public T get() {
    T created = instance;
    return created != null ? created : create();
  }

  private T create() {
    Turn turn = lock.lockOrJoin("Global.get", null);
    if (turn != null) {
      lock.awaitUninterruptibly(turn);
    }
    try {
      T created = instance;
      if (created == null) {
        created = Resource.create(constructor.get());
        instance = created;
      }
      return created;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public String toString() {
    T created = instance;
    return "Global[" + (created != null ? created : "not created, " + lock.describe()) + "]";
  }
}
