package dev.baton.check.model.lang;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Monitors;
import java.util.Objects;

/** The methods of {@link Object}. */
@RunsAs(Origin.JDK)
public final class ObjectCalls {
  private ObjectCalls() {}

  public static int hashCode(Object object) {
    return Heap.hasIdentityHashCode(object) ? Heap.identityHashCode(object) : object.hashCode();
  }

  public static int superHashCode(Object object) {
    return Heap.identityHashCode(object);
  }

  public static String toString(Object object) {
    if (Heap.hasIdentityText(object)) {
      return superToString(object);
    }
    return object instanceof Throwable throwable ? throwable.toString() : object.toString();
  }

  public static String superToString(Object object) {
    return object instanceof Enum<?> constant
        ? constant.name()
        : object.getClass().getName() + "@" + Integer.toHexString(hashCode(object));
  }

  public static void wait(Object object) throws InterruptedException {
    wait(object, 0, 0);
  }

  public static void wait(Object object, long millis) throws InterruptedException {
    wait(object, millis, 0);
  }

  public static void wait(Object object, long millis, int nanos) throws InterruptedException {
    Clock.checkTimeout(millis, nanos);
    Monitors.await(Objects.requireNonNull(object), Clock.toNanos(millis, nanos));
  }

  public static void notify(Object object) {
    Monitors.wake(Objects.requireNonNull(object), false);
  }

  public static void notifyAll(Object object) {
    Monitors.wake(Objects.requireNonNull(object), true);
  }
}
