package dev.baton.bench;

import dev.baton.bench.Subject.Mutex;
import dev.baton.sync.Semaphore;

/** Semaphores of one permit. */
final class Semaphores {
  private Semaphores() {}

  record Baton(Semaphore semaphore) implements Mutex {
    @Override
    public void acquire() throws InterruptedException {
      semaphore.acquire();
    }

    @Override
    public void release() {
      semaphore.release();
    }
  }

  record Jdk(java.util.concurrent.Semaphore semaphore) implements Mutex {
    @Override
    public void acquire() throws InterruptedException {
      semaphore.acquire();
    }

    @Override
    public void release() {
      semaphore.release();
    }
  }
}
