package dev.baton.bench;

/** A construct under measurement. */
sealed interface Subject {
  /** Carries messages from producers to consumers. */
  non-sealed interface Pipe extends Subject {
    /** Sends a message; a pipe that has several lanes takes them in turn, by the sender's count. */
    void put(Object message, int count) throws InterruptedException;

    Object take() throws InterruptedException;
  }

  /** Admits one thread at a time. */
  non-sealed interface Mutex extends Subject {
    void acquire() throws InterruptedException;

    void release();
  }
}
