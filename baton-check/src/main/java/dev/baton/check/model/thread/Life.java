package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Strand;

/** A thread's life: its start, its task, its death of a throwable, its end, and who looks at it. */
final class Life implements Runnable {
  static final byte NEW = 0;
  static final byte ALIVE = 1;
  static final byte ENDED = 2;

  /** Whether a thread was made that does not live as long as the real one, or in its group. */
  private static boolean countIsOff;

  private final Runnable task;

  Life(Runnable task) {
    this.task = task;
  }

  static void start(ThreadModel thread) {
    if (usesMonitor(thread)) {
      Monitors.actHolding(thread);
    } else {
      Vm.action(null);
    }
    startInStep(thread);
  }

  static void startInStep(ThreadModel thread) {
    if (thread.daemon) {
      Vm.notice(Feature.DAEMONS);
    }
    Vm.note("starts", thread);
    if (thread.life != NEW) {
      throw new IllegalThreadStateException();
    }
    thread.life = ALIVE;
    Context context = new Context();
    context.locals = thread.inherited;
    thread.inherited = null;
    Strand.Kind kind =
        thread.virtual
            ? Strand.Kind.VIRTUAL
            : thread.daemon ? Strand.Kind.DAEMON : Strand.Kind.USER;
    Vm.start(kind, thread, context, new Life(thread));
  }

  /** The JVM starts, joins and ends a platform thread under its monitor, as a program can tell. */
  static boolean usesMonitor(ThreadModel thread) {
    return Vm.has(Feature.THREAD_MONITORS) && !thread.virtual;
  }

  /** A thread whose end has joined its last step is private by then, but was not. */
  static byte look(ThreadModel thread) {
    if (thread.life != NEW || !Vm.isPrivate(thread)) {
      Vm.notice(Feature.THREAD_LIFE);
      Vm.action(thread);
    }
    return thread.life;
  }

  @SuppressWarnings("ReferenceEquality")
  static Thread.State stateOf(ThreadModel thread) {
    Vm.action(thread);
    if (thread.life == NEW) {
      return Thread.State.NEW;
    }
    if (thread.isTransient && thread != ThreadModel.currentThread()) {
      throw Vm.unsupported("it reads the state of a ForkJoinPool's thread");
    }
    Vm.notice(Feature.THREAD_STATE);
    Vm.notice(Feature.THREAD_LIFE);
    Context context = Context.of(thread);
    if (context == null) {
      return Thread.State.TERMINATED;
    }
    // An interrupt wakes even a thread that then parks again.
    boolean stirs = context.parks && thread.interruptFlag && Vm.choose(2) == 1;
    return context.state == null || stirs ? Thread.State.RUNNABLE : context.state;
  }

  static void noteUncountable() {
    countIsOff = Vm.has(Feature.THREAD_LIFE);
  }

  static int countPlatformThreads() {
    Vm.notice(Feature.THREAD_LIFE);
    Vm.action(null);
    if (countIsOff) {
      throw Vm.unsupported("it counts threads after it has used a ForkJoinPool");
    }
    int count = 0;
    for (int slot = 0; slot < Vm.slots(); slot++) {
      if (Vm.threadAt(slot) instanceof ThreadModel thread
          && !thread.virtual
          && !Shutdown.isRunner(thread)) {
        count++;
      }
    }
    return count;
  }

  @Override
  public void run() {
    try {
      task.run();
    } catch (Throwable throwable) {
      dieOf(throwable);
    }
    ThreadModel self = ThreadModel.currentThread();
    if (!self.virtual) {
      Context.beginJvmWait(Thread.State.TERMINATED); // It shows this state while it is still alive.
    }
    boolean observable =
        Vm.has(Feature.THREAD_LIFE)
            || Vm.has(Feature.THREAD_STATE)
            || (Vm.has(Feature.DAEMONS) && !self.isDaemon());
    if (usesMonitor(self)) {
      Monitors.actHolding(self);
      Monitors.wakeInStep(self, true);
    } else if (observable) {
      Vm.action(null);
    } else {
      Vm.release(null);
    }
    self.life = ENDED;
    self.task = null;
    self.handler = null;
    self.permit = false;
    self.permitInDoubt = false;
  }

  private static void dieOf(Throwable throwable) {
    ThreadModel self = ThreadModel.currentThread();
    boolean isAssertion = hasAssertionError(throwable);
    Thread.UncaughtExceptionHandler handler = isAssertion ? null : ThreadModel.handlerOf(self);
    if (handler == null) {
      Vm.dieOf(throwable, isAssertion);
      return;
    }
    Vm.assume("a throwable that reaches an uncaught-exception handler is no fault");
    try {
      handler.uncaughtException(ThreadModel.asThread(self), throwable);
    } catch (Throwable again) {
      Vm.dieOf(again, hasAssertionError(again));
    }
  }

  private static boolean hasAssertionError(Throwable throwable) {
    int deepestCause = 32; // Causes can form a cycle.
    Throwable cause = throwable;
    for (int depth = 0; cause != null && depth < deepestCause; depth++) {
      if (cause instanceof AssertionError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }
}
