package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/** How constructs and threads are called in {@code toString} and in dumps. */
public final class Labels {
  private Labels() {}

  /** Such as "Semaphore forks", or "Semaphore@1b6d3586" if it has no name. */
  public static String of(String kind, @Nullable String name, Object construct) {
    return name != null
        ? kind + " " + name
        : kind + "@" + Integer.toHexString(System.identityHashCode(construct));
  }

  /** A thread's name, or such as "#31" if it has none. */
  public static String of(Thread thread) {
    String name = thread.getName();
    return name.isEmpty() ? "#" + thread.threadId() : name;
  }
}
