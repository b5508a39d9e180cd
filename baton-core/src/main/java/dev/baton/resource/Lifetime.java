package dev.baton.resource;

import dev.baton.kernel.Gate;
import dev.baton.kernel.Waiter;
import dev.baton.process.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * The life of one resource, from its declarations to its final code. Its gate also guards the
 * queues of all its operations, so they are all destroyed in one step.
 *
 * <p>Invariants: the stage only advances. From {@code STOPPING} on, the crew only shrinks and the
 * operations' queues are empty. The final code runs when nobody but the destroyer is in the crew.
 */
final class Lifetime {
  private enum Stage {
    NEW,
    RUNNING,
    STOPPING,
    DESTROYED
  }

  private static final String DESTROY = "Resource.destroy";
  private static final String JOIN = "Resource.join";

  final Gate gate = new Gate();
  private final Object resource;
  private final Task<?> finalCode;

  // Guarded by the gate.
  private final Crew crew = new Crew(gate);
  private final List<Desk<?, ?>> desks = new ArrayList<>();
  private Stage stage = Stage.NEW;
  private @Nullable Thread destroyer;
  private @Nullable Throwable firstFailure;
  private boolean failureReported;

  /** Written before the stage becomes {@code STOPPING}, and read only after. */
  private @Nullable Throwable causeOfDeath;

  Lifetime(Object resource, Task<?> finalCode) {
    this.resource = resource;
    this.finalCode = finalCode;
  }

  /** The lifetime of an operation that belongs to no resource, which nobody can end. */
  static Lifetime endless() {
    Lifetime lifetime = new Lifetime("no resource", () -> {});
    lifetime.stage = Stage.RUNNING;
    return lifetime;
  }

  void register(Desk<?, ?> desk) {
    gate.lock();
    desks.add(desk);
    gate.unlock();
  }

  /** With the gate held. */
  boolean isOver() {
    return stage == Stage.STOPPING || stage == Stage.DESTROYED;
  }

  /** With the gate held. */
  void checkCreated(String call) {
    if (stage == Stage.NEW) {
      throw new IllegalStateException(
          call + " needs the resource's processes: start them with Resource.create first");
    }
  }

  boolean isDestroyed() {
    gate.lock();
    boolean over = isOver();
    gate.unlock();
    return over;
  }

  /** For a thread that has seen that the lifetime is over. */
  DestroyedException destroyed(String what) {
    return new DestroyedException(what + " belongs to a destroyed resource", causeOfDeath);
  }

  void create() {
    gate.lock();
    if (stage != Stage.NEW) {
      gate.unlock();
      throw new IllegalStateException("a resource is created once: make a new instance instead");
    }
    stage = Stage.RUNNING;
    List<Thread> declared = crew.otherProcesses();
    gate.unlock();
    for (Thread process : declared) {
      process.start();
    }
  }

  /** Adds a process whose failure destroys the resource. */
  void declare(String name, Task<?> task) {
    spawn(name, () -> runProcess(task, /* vital= */ true), null);
  }

  /** Adds a process that serves one send, unless the resource is destroyed before it is created. */
  void serve(String name, Task<?> task, @Nullable Runnable ifDropped) {
    spawn(name, () -> runProcess(task, /* vital= */ false), ifDropped);
  }

  private void spawn(String name, Runnable code, @Nullable Runnable ifDropped) {
    Thread process;
    boolean running;
    gate.lock();
    try {
      if (isOver()) {
        throw destroyed(name);
      }
      process = crew.addProcess(name, code, ifDropped);
      running = stage == Stage.RUNNING;
    } finally {
      gate.unlock();
    }
    if (running) {
      process.start();
    }
  }

  private void runProcess(Task<?> task, boolean vital) {
    try {
      task.run();
    } catch (InterruptedException stopped) {
      // Asked to stop, and did.
    } catch (Throwable failure) {
      if (failure instanceof DestroyedException && isDestroyed()) {
        return;
      }
      recordFailure(failure);
      if (vital) {
        destroy(failure);
      }
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof RuntimeException same ? same : new CompletionException(failure);
    } finally {
      leave();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A throwable may not suppress itself.
  private void recordFailure(Throwable failure) {
    gate.lock();
    if (firstFailure == null || (failureReported && isOver())) {
      firstFailure = failure;
      failureReported = false;
    } else if (Thread.currentThread().equals(destroyer) && firstFailure != failure) {
      firstFailure.addSuppressed(failure);
    }
    gate.unlock();
  }

  /** Lets the caller into a procedure. If this says true, it must {@link #leave} afterwards. */
  boolean visit(Operation<?, ?> operation) {
    gate.lock();
    if (isOver()) {
      gate.unlock();
      throw destroyed(operation.title());
    }
    boolean newcomer = crew.addCallerAsGuest();
    gate.unlock();
    return newcomer;
  }

  /** Takes the caller out of the crew. If it was evicted, takes back the interrupt and says so. */
  boolean leave() {
    gate.lock();
    boolean evicted = crew.removeCaller();
    crew.openGate();
    if (evicted) {
      Thread.interrupted();
    }
    return evicted;
  }

  /** Waits until no process is left, for a timeout as the kernel counts it. */
  boolean join(long nanos) {
    Waiter waiter = nanos > 0 ? Waiter.create(resource, JOIN) : null;
    gate.lock();
    try {
      checkCreated(JOIN);
      if (waiter != null && crew.includesCaller()) {
        throw new IllegalStateException("a resource cannot join itself: join it from outside");
      }
    } catch (IllegalStateException misuse) {
      gate.unlock();
      throw misuse;
    }
    boolean ended = crew.processCount() == 0;
    if (ended || waiter == null) {
      gate.unlock();
    } else {
      ended = crew.openGateAndAwait(() -> crew.processCount() == 0, waiter, nanos);
    }
    if (ended) {
      reportFailure(/* again= */ true);
    }
    return ended;
  }

  /** Throws the first failure, if there is one. */
  void reportFailure(boolean again) {
    gate.lock();
    Throwable failure = again || !failureReported ? firstFailure : null;
    boolean outsider = !crew.includesCaller() && !Thread.currentThread().equals(destroyer);
    failureReported |= failure != null && outsider;
    gate.unlock();
    if (failure != null && outsider) {
      throw new CompletionException("a resource's own code failed: " + failure, failure);
    }
  }

  void destroy(@Nullable Throwable cause) {
    Waiter waiter = Waiter.create(resource, DESTROY);
    gate.lock();
    if (!isOver()) {
      causeOfDeath = cause;
      stopAndOpenGate();
      gate.lock();
      int own = crew.includesCaller() ? 1 : 0;
      crew.openGateAndAwait(() -> crew.size() == own, waiter);
      finish();
    } else if (crew.includesCaller() || Thread.currentThread().equals(destroyer)) {
      gate.unlock();
    } else {
      crew.openGateAndAwait(() -> stage == Stage.DESTROYED, waiter);
    }
  }

  private void stopAndOpenGate() {
    List<Runnable> refusals = new ArrayList<>();
    if (stage == Stage.NEW) {
      crew.dropProcesses(refusals);
    }
    List<Thread> processes = crew.otherProcesses();
    stage = Stage.STOPPING;
    destroyer = Thread.currentThread();
    for (Desk<?, ?> desk : desks) {
      desk.close(refusals);
    }
    crew.evictGuests();
    gate.unlock();
    for (Runnable refusal : refusals) {
      try {
        refusal.run();
      } catch (Throwable fromNotice) {
        recordFailure(fromNotice);
      }
    }
    for (Thread process : processes) {
      process.interrupt();
    }
  }

  /** Runs the final code, which an interrupt from before does not disturb. */
  private void finish() {
    boolean interrupted = Thread.interrupted();
    try {
      finalCode.run();
    } catch (Throwable failure) {
      interrupted |= failure instanceof InterruptedException;
      recordFailure(failure);
    }
    gate.lock();
    stage = Stage.DESTROYED;
    destroyer = null;
    crew.openGate();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  String describe() {
    gate.lock();
    String text = stage + ", " + crew.describe();
    gate.unlock();
    return text;
  }
}
