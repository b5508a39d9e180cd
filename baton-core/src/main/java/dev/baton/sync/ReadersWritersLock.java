package dev.baton.sync;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Misuse;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import dev.baton.kernel.Waiters;
import dev.baton.process.Computation;
import dev.baton.process.Task;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A lock that many readers or one writer may hold, and that starves neither side.
 *
 * <p><b>Specification.</b> A writer holds the lock alone. Requests are granted in the order in
 * which they came, each as soon as it can be, so readers that are next to one another in line go in
 * together. A call that times out or is interrupted holds nothing, and those behind it go on if
 * they can; if the grant won that race, the call succeeds and the interrupt stays pending. The end
 * of a write happens before every later start, and the end of a read before every later write.
 *
 * <p>The process that starts must be the one that ends. The lock is not reentrant, and a reader
 * cannot become a writer. A holder may wait for other things.
 *
 * <p>Invariants: while there is a writer there are no readers; the first request in line cannot be
 * granted.
 */
public final class ReadersWritersLock {
  private enum Mode {
    READ("ReadersWritersLock.startRead"),
    WRITE("ReadersWritersLock.startWrite");

    final String call;

    Mode(String call) {
      this.call = call;
    }
  }

  private record Request(Mode mode, Waiter waiter) {}

  private final @Nullable String name;
  private final Gate gate = new Gate();

  // Guarded by the gate, which also decides between a grant and giving up.
  private final Chain<Request> line = new Chain<>();
  private int readers;
  private @Nullable Thread writer;

  /** How the calling thread holds the lock; absent if it does not. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Mode> held = new ThreadLocal<>();

  /** A free lock. */
  public ReadersWritersLock() {
    this.name = null;
  }

  /**
   * A named free lock.
   *
   * @param name what dumps and reports call it
   */
  public ReadersWritersLock(String name) {
    this.name = requireNonNull(name, "name");
  }

  /**
   * Reads: runs code between {@link #startRead} and {@link #endRead}.
   *
   * @param <R> the type of the result
   * @param <X> the checked exception that the code throws, if any
   * @param reader the code
   * @return its result
   * @throws X if the code does
   * @throws InterruptedException if the caller is interrupted before it starts, or the code throws
   *     it
   */
  public <R extends @Nullable Object, X extends Exception> R read(Computation<R, X> reader)
      throws X, InterruptedException {
    requireNonNull(reader, "reader");
    startRead();
    try {
      return reader.call();
    } finally {
      endRead();
    }
  }

  /**
   * Writes: runs code between {@link #startWrite} and {@link #endWrite}.
   *
   * @param <X> the checked exception that the code throws, if any
   * @param writer the code
   * @throws X if the code does
   * @throws InterruptedException if the caller is interrupted before it starts, or the code throws
   *     it
   */
  public <X extends Exception> void write(Task<X> writer) throws X, InterruptedException {
    requireNonNull(writer, "writer");
    startWrite();
    try {
      writer.run();
    } finally {
      endWrite();
    }
  }

  /**
   * Waits until no writer holds the lock or is ahead in line, and takes it for reading.
   *
   * @throws IllegalStateException if the caller holds the lock already
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public void startRead() throws InterruptedException {
    start(Mode.READ, Timeouts.FOREVER);
  }

  /**
   * Takes the lock for reading if no writer holds it or waits for it.
   *
   * @return whether it took the lock
   */
  public boolean tryStartRead() {
    return acquire(Mode.READ, 0);
  }

  /**
   * As {@link #startRead}, for a limited time.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it took the lock
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public boolean tryStartRead(Duration timeout) throws InterruptedException {
    return start(Mode.READ, Timeouts.nanos(timeout));
  }

  /**
   * Ends the caller's read.
   *
   * @throws IllegalStateException if it is not reading
   */
  public void endRead() {
    end(Mode.READ);
  }

  /**
   * Waits until nobody holds the lock or is ahead in line, and takes it for writing.
   *
   * @throws IllegalStateException if the caller holds the lock already
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public void startWrite() throws InterruptedException {
    start(Mode.WRITE, Timeouts.FOREVER);
  }

  /**
   * Takes the lock for writing if nobody holds it.
   *
   * @return whether it took the lock
   */
  public boolean tryStartWrite() {
    return acquire(Mode.WRITE, 0);
  }

  /**
   * As {@link #startWrite}, for a limited time.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it took the lock
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public boolean tryStartWrite(Duration timeout) throws InterruptedException {
    return start(Mode.WRITE, Timeouts.nanos(timeout));
  }

  /**
   * Ends the caller's write.
   *
   * @throws IllegalStateException if it is not writing
   */
  public void endWrite() {
    end(Mode.WRITE);
  }

  private boolean start(Mode mode, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (acquire(mode, nanos)) {
      return true;
    }
    Waiter.checkInterrupt();
    return false;
  }

  /** An interrupt ends the wait, and stays pending. */
  private boolean acquire(Mode mode, long nanos) {
    if (held.get() != null) {
      throw Misuse.enteredTwice(mode.call);
    }
    boolean granted = false;
    try {
      granted = request(mode, nanos);
    } finally {
      if (granted) {
        held.set(mode);
      } else {
        held.remove();
      }
    }
    return granted;
  }

  private boolean request(Mode mode, long nanos) {
    Chain.Link<Request> place;
    gate.lock();
    try {
      boolean taken = line.isEmpty() && grant(mode, Thread.currentThread());
      if (taken || nanos == 0) {
        return taken;
      }
      place = line.add(new Request(mode, Waiter.create(this, mode.call)));
    } finally {
      gate.unlock();
    }
    if (Waiters.await(place.element().waiter(), nanos) != null) {
      return true;
    }
    gate.lock();
    boolean withdrew = place.unlink();
    grantAndOpenGate();
    return !withdrew;
  }

  private boolean grant(Mode mode, Thread thread) {
    if (writer != null || (mode == Mode.WRITE && readers > 0)) {
      return false;
    }
    if (mode == Mode.WRITE) {
      writer = thread;
    } else {
      readers++;
    }
    return true;
  }

  private void end(Mode mode) {
    if (held.get() != mode) {
      throw new IllegalStateException(
          "this process has nothing to end: it must call " + mode.call + " first");
    }
    held.remove();
    gate.lock();
    if (mode == Mode.WRITE) {
      writer = null;
    } else {
      readers--;
    }
    grantAndOpenGate();
  }

  private void grantAndOpenGate() {
    Chain<Waiter> granted = null;
    for (Request next = line.peek();
        next != null && grant(next.mode(), next.waiter().thread());
        next = line.peek()) {
      line.poll();
      granted = granted == null ? new Chain<>() : granted;
      granted.add(next.waiter());
    }
    gate.unlock();
    if (granted != null) {
      Waiters.endAll(granted, this);
    }
  }

  /** Says how the lock is held, and who waits. */
  @Override
  public String toString() {
    gate.lock();
    String holders = writer != null ? "writer=" + Labels.of(writer) : "readers=" + readers;
    String waiters = line.describe("waiting", request -> Labels.of(request.waiter().thread()));
    gate.unlock();
    return Labels.of("ReadersWritersLock", name, this) + "[" + holders + waiters + "]";
  }
}
