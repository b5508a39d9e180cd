package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import org.jspecify.annotations.Nullable;

/**
 * A reentrant read-write lock. It always keeps a line, since even in an unfair one a new reader
 * waits behind a writer at the head.
 */
@SuppressWarnings("ReferenceEquality")
final class SharedMutex extends Mutex {
  static final int READ = -1;

  /** A condition's waiter gives up its read holds too, and asks for them in these upper bits. */
  private static final int READ_SHIFT = 20;

  /** One place for each read hold, in the order of the threads' slots. */
  private final Line readers = new Line();

  SharedMutex(Object face, boolean fair) {
    super(face, fair);
  }

  int readHolds() {
    return readers.length();
  }

  int ownReadHolds() {
    int count = 0;
    for (Line.Place hold = readers.first; hold != null; hold = hold.next) {
      count += isRunning(hold.thread) ? 1 : 0;
    }
    return count;
  }

  @Override
  boolean keepsLine() {
    return true;
  }

  @Override
  boolean isOpen(int request) {
    return isHeld() || (owner == null && (request == READ || readers.first == null));
  }

  @Override
  boolean mayBarge(int request) {
    if (request != READ) {
      return !fair;
    }
    Line.Place head = line.first;
    if (isHeld() || ownReadHolds() > 0) {
      return true;
    }
    // A program that looks at the queue may see a writer there before a reader does.
    return !fair
        && head != null
        && (head.request == READ || (Vm.has(Feature.LOCK_QUEUES) && Vm.choose(2) == 1));
  }

  @Override
  void take(int request) {
    if (request == READ) {
      Vm.note("read-locks", face);
      addReadHold();
      return;
    }
    super.take(request & ((1 << READ_SHIFT) - 1));
    for (int i = 0; i < request >> READ_SHIFT; i++) {
      addReadHold();
    }
  }

  @Override
  @Nullable Thread holder() {
    return owner != null || readers.first == null ? owner : readers.first.thread;
  }

  @Override
  int letGoOfAll() {
    int reads = readHolds();
    readers.first = null;
    return letGo() | reads << READ_SHIFT;
  }

  void unlockRead() {
    Vm.action(face);
    for (Line.Place hold = readers.first; hold != null; hold = hold.next) {
      if (isRunning(hold.thread)) {
        Vm.note("read-unlocks", face);
        readers.remove(hold);
        return;
      }
    }
    throw new IllegalMonitorStateException(
        "attempt to unlock read lock, not locked by current thread");
  }

  /** Keeps the holds sorted, so that the order in which readers came makes no new state. */
  private void addReadHold() {
    Line.Place added = new Line.Place(READ);
    Line.Place before = null;
    Line.Place after = readers.first;
    while (after != null && Vm.slotOf(after.thread) < Vm.slot()) {
      before = after;
      after = after.next;
    }
    added.next = after;
    if (before == null) {
      readers.first = added;
    } else {
      before.next = added;
    }
  }
}
