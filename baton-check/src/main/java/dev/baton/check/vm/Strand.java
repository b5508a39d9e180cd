package dev.baton.check.vm;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A live thread in one state. Only the running step's own copy is ever changed. */
public final class Strand {
  /** What a thread means for the end of the program. */
  public enum Kind {
    USER,
    DAEMON,
    VIRTUAL
  }

  public final Kind kind;

  /** The program's Thread object. */
  public final Object thread;

  /** The models' data about the thread, which other threads' own code cannot reach. */
  public final Object context;

  /** What the thread runs, until it has begun. */
  @Nullable Runnable body;

  @Nullable Frame top;
  boolean halted;
  Requests requests = Requests.NONE;

  /** How many atomic, monitor, region or protected actions the thread is inside. */
  int actionDepth;

  /** The shared memory that it has written since it entered the outermost one. */
  Set<Extent> actionWrites = Set.of();

  /** The slot of the thread whose body this one is running, or -1. */
  int client = -1;

  /** The time that has passed in the timed call that the thread is in, by its own clock. */
  long clock;

  Strand(Kind kind, Object thread, Object context, @Nullable Runnable body) {
    this.kind = kind;
    this.thread = thread;
    this.context = context;
    this.body = body;
  }

  public @Nullable Frame top() {
    return top;
  }

  public boolean isHalted() {
    return halted;
  }

  Strand copy() {
    Strand copy = new Strand(kind, thread, context, body);
    copy.top = top;
    copy.halted = halted;
    copy.requests = requests;
    copy.actionDepth = actionDepth;
    copy.actionWrites = actionWrites;
    copy.client = client;
    copy.clock = clock;
    return copy;
  }
}
