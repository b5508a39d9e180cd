package dev.baton.check.vm;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import dev.baton.check.code.Resumer;
import dev.baton.check.code.Routine;
import dev.baton.check.code.Table;
import dev.baton.check.report.Location;
import dev.baton.check.terms.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pauses and resumes the running thread.
 *
 * <p>To pause, a hook sets {@link #unwinding}; each rewritten method then saves itself to a frame
 * and returns. To resume, only the innermost frame is called; when it returns, its caller is called
 * and handed the result. So a step costs what it touches, however deep the stack is.
 */
public final class Stacks {
  /** Calls between two looks at whether the search has been stopped. */
  private static final int CALLS_PER_LOOK = 1 << 16;

  private static final long MESSAGE = Memory.offsetOf(Throwable.class, "detailMessage");

  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  public boolean unwinding;

  private final Machine machine;
  private final GuestClasses classes;
  private @Nullable Routine[] routines = new Routine[256];
  private @Nullable Resumer[] resumers = new Resumer[256];

  /** The frame that the method now being entered must take up. */
  private @Nullable Frame resuming;

  /** The callers that this step has not resumed. */
  private @Nullable Frame waiting;

  private @Nullable Frame innermost;
  private @Nullable Frame outermost;
  private @Nullable Object result;
  private @Nullable Throwable thrown;
  private @Nullable Throwable thrownByProgram;
  private int calls;

  Stacks(Machine machine, GuestClasses classes) {
    this.machine = machine;
    this.classes = classes;
  }

  /** Runs a thread until it pauses, and returns its frames; or null if it has ended. */
  @Nullable Frame run(@Nullable Runnable body, @Nullable Frame top) {
    unwinding = false;
    innermost = null;
    outermost = null;
    result = null;
    thrown = null;
    resuming = null;
    waiting = top;
    if (body != null) {
      body.run();
    }
    for (Frame frame = waiting; frame != null && !unwinding; frame = waiting) {
      waiting = frame.caller;
      resuming = frame;
      try {
        result = resumerOf(frame).call(frame.routine.index(), frame.receiver);
      } catch (Throwable throwable) {
        caught(throwable);
        thrown = throwable;
      }
      if (frame.site.holdsDeadline && !unwinding) {
        machine.threads.rewindClock(waiting);
      }
    }
    if (thrown != null) {
      throw machine.faults.fail(Result.INCOMPLETE, "a model let " + thrown + " escape", thrown);
    }
    if (outermost != null) {
      outermost.caller = waiting;
    }
    unwinding = false;
    return innermost;
  }

  public boolean isResuming() {
    if ((++calls & (CALLS_PER_LOOK - 1)) == 0) {
      machine.faults.stopIfCancelled();
    }
    return resuming != null;
  }

  public Frame resume() {
    Frame frame = Objects.requireNonNull(resuming);
    resuming = null;
    return frame;
  }

  /** Returns or throws what the call at which a frame had paused has come to. */
  public @Nullable Object result() throws Throwable {
    Throwable throwable = thrown;
    if (throwable != null) {
      thrown = null;
      throw throwable;
    }
    return result;
  }

  public Frame save(int siteIndex, @Nullable Object receiver, int routineNumber) {
    Frame frame = new Frame(routineNumber, routine(routineNumber), siteIndex, receiver);
    if (outermost == null) {
      innermost = frame;
    } else {
      outermost.caller = frame;
    }
    outermost = frame;
    return frame;
  }

  /** Runs before every handler, so that the program never handles the checker's own troubles. */
  @SuppressWarnings("ReferenceEquality")
  public void caught(Throwable throwable) {
    if (throwable instanceof Stop || machine.step.fault != null) {
      throw new Stop();
    }
    leftRealCode();
    boolean fromJvm = throwable instanceof VirtualMachineError || throwable instanceof LinkageError;
    if (fromJvm && throwable != thrownByProgram) {
      throw machine.faults.fail(
          Result.INCOMPLETE, machine.initialization.explain(throwable), throwable);
    }
    if (throwable.getClass() == NullPointerException.class) {
      // The JVM words this message from the stack trace, which is no part of a state.
      Memory.setReference(throwable, MESSAGE, throwable.getMessage());
    }
    Witness witness = machine.witness();
    if (witness != null) {
      witness.thrown(throwable);
    }
  }

  /** Runs before each throw: a program may throw an OutOfMemoryError to test how it copes. */
  public void throwing(Throwable throwable) {
    thrownByProgram = throwable;
  }

  /** A real method cannot save its frame, so nothing that it calls may pause. */
  public void leftRealCode() {
    if (unwinding) {
      throw machine.faults.unsupported(
          "it synchronizes or uses shared data in a method that the JDK calls back");
    }
  }

  /** The running thread's open calls, innermost first. */
  public List<Fault.Call> openCalls() {
    List<Fault.Call> open = new ArrayList<>();
    WALKER.forEach(
        frame -> {
          Origin origin = classes.originOf(frame.getDeclaringClass());
          if (origin != null) {
            addCall(open, frame.toStackTraceElement(), origin == Origin.OWN);
          }
        });
    open.addAll(callsOf(waiting));
    return open;
  }

  public Class<?> caller() {
    return WALKER.walk(
        frames ->
            frames
                .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                .filter(
                    type ->
                        classes.originOf(type) != null && classes.originOf(type) != Origin.MODEL)
                .findFirst()
                .orElse(Object.class));
  }

  /** The calls that were open when a throwable was made, if it was made in this step. */
  public List<Fault.Call> callsThatMade(Throwable throwable) {
    List<Fault.Call> open = new ArrayList<>();
    for (StackTraceElement element : throwable.getStackTrace()) {
      if (Machine.LOADER_NAME.equals(element.getClassLoaderName())) {
        Origin origin = classes.originOf(classes.load(element.getClassName()));
        if (origin != null) {
          addCall(open, element, origin == Origin.OWN);
        }
      }
    }
    open.addAll(callsOf(waiting));
    return open;
  }

  public static List<Fault.Call> callsOf(@Nullable Frame top) {
    List<Fault.Call> open = new ArrayList<>();
    for (Frame frame = top; frame != null; frame = frame.caller) {
      boolean own = frame.routine.origin() == Origin.OWN && frame.site.location.line() > 0;
      open.add(new Fault.Call(frame.site.location, own));
    }
    return open;
  }

  private static void addCall(List<Fault.Call> open, StackTraceElement element, boolean own) {
    if (!element.getMethodName().equals(Resumer.DISPATCHER)) {
      int line = Math.max(0, element.getLineNumber());
      String className = GuestClasses.plain(element.getClassName());
      String file = Objects.requireNonNullElse(element.getFileName(), "");
      Location location = new Location(className, element.getMethodName(), file, line);
      open.add(new Fault.Call(location, own && line > 0));
    }
  }

  private Routine routine(int number) {
    if (number >= routines.length) {
      routines = Arrays.copyOf(routines, 2 * number);
      resumers = Arrays.copyOf(resumers, 2 * number);
    }
    Routine routine = routines[number];
    if (routine == null) {
      routine = Table.ROUTINES.get(number);
      routines[number] = routine;
    }
    return routine;
  }

  private Resumer resumerOf(Frame frame) {
    Resumer resumer = resumers[frame.routineNumber];
    if (resumer == null) {
      resumer = classes.resumer(frame.routine.className());
      resumers[frame.routineNumber] = resumer;
    }
    return resumer;
  }
}
