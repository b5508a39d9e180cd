package dev.baton.check.analyse;

import java.util.List;

/**
 * The label of an edge. A thread can move in a state if it has an edge there that is not spurious.
 *
 * @param thread the slot of the thread that moves; a slot is used again once its thread has ended
 * @param choice which of the thread's possible steps this is
 * @param spurious whether the step is a spurious wake-up
 * @param changesShared whether it changes a shared variable, uses a lock or prints
 * @param marks what happened to requests in the step, in order
 */
public record Move(
    int thread, int choice, boolean spurious, boolean changesShared, List<Mark> marks) {
  /** An event in the life of a request. */
  public record Mark(Kind kind, Request request) {}

  /** The events in the life of a request. */
  public enum Kind {
    /** The process has taken its first shared step since it asked. */
    IN_LINE,
    /** The process has the resource. It need not have asked, nor have been in line. */
    GRANTED,
    /** The thread has ended, and the next in its slot is another. The resource means nothing. */
    ENDED
  }
}
