package dev.baton.channel;

import dev.baton.kernel.Labels;
import org.jspecify.annotations.Nullable;

/** The process that an owned port belongs to: the first to use it. */
final class Owner {
  private volatile @Nullable Thread owner;

  /** Throws unless the port is the caller's, or is nobody's and so becomes the caller's. */
  void check() {
    if (!Thread.currentThread().equals(owner)) {
      claim();
    }
  }

  private synchronized void claim() {
    Thread first = owner;
    if (first != null) {
      throw new IllegalStateException(
          "this port belongs to process "
              + Labels.of(first)
              + ": give each process a port of its own, or share one that is not owned");
    }
    owner = Thread.currentThread();
  }
}
