package dev.baton.check.vm;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a state that is not in the heap. Only the running step's own copy is changed. */
public final class World {
  /** An identity hash code that has been given out. */
  record Identity(Object object, int code, @Nullable Identity next) {}

  /** By slot. A new thread takes the lowest free one, and the last is never empty. */
  @Nullable Strand[] strands;

  @Nullable Identity identities;

  /** Whether a second thread was ever started. */
  boolean concurrent;

  boolean exited;

  World(@Nullable Strand[] strands) {
    this.strands = strands;
  }

  public int slots() {
    return strands.length;
  }

  public @Nullable Strand strand(int slot) {
    return slot < strands.length ? strands[slot] : null;
  }

  /** The slot of a live thread, or -1. */
  @SuppressWarnings("ReferenceEquality")
  public int slotOf(@Nullable Object thread) {
    for (int slot = 0; slot < strands.length; slot++) {
      Strand strand = strands[slot];
      if (strand != null && strand.thread == thread) {
        return slot;
      }
    }
    return -1;
  }

  public boolean hasEnded() {
    for (Strand strand : strands) {
      if (strand != null && strand.kind == Strand.Kind.USER) {
        return exited;
      }
    }
    return true;
  }

  World copy() {
    World copy = new World(strands.clone());
    copy.identities = identities;
    copy.concurrent = concurrent;
    copy.exited = exited;
    return copy;
  }

  /** A copy of another thread's strand that the running step may change. */
  Strand edit(int slot) {
    Strand copy = Objects.requireNonNull(strands[slot]).copy();
    strands[slot] = copy;
    return copy;
  }

  int add(Strand strand) {
    int slot = 0;
    while (strand(slot) != null) {
      slot++;
    }
    if (slot == strands.length) {
      strands = Arrays.copyOf(strands, slot + 1);
    }
    strands[slot] = strand;
    concurrent = true;
    return slot;
  }

  void remove(int slot) {
    strands[slot] = null;
    int length = strands.length;
    while (length > 0 && strands[length - 1] == null) {
      length--;
    }
    strands = Arrays.copyOf(strands, length);
  }
}
