package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Strand;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link Thread}. What it adds is static, so that no subclass overrides it. */
public class ThreadModel implements Runnable {
  public static final int MIN_PRIORITY = 1;
  public static final int NORM_PRIORITY = 5;
  public static final int MAX_PRIORITY = 10;

  private static final byte NEW = 0;
  private static final byte ALIVE = 1;
  private static final byte ENDED = 2;

  private static int made;
  private static int unnamed;
  private static Thread.@Nullable UncaughtExceptionHandler defaultHandler;

  /** The permit of LockSupport. */
  public boolean permit;

  boolean interruptFlag;
  private byte life;
  private boolean daemon;
  private boolean virtual;
  private boolean pooled;
  private byte priority = NORM_PRIORITY;

  /**
   * Zero, as the name is null if none was given, until the program is seen to read such numbers.
   */
  private int number;

  private @Nullable String name;
  private @Nullable Runnable task;
  private Thread.@Nullable UncaughtExceptionHandler handler;
  private ThreadLocalModel.@Nullable Entry inherited;

  public ThreadModel() {
    this((Runnable) null);
  }

  public ThreadModel(@Nullable Runnable task) {
    this(task, null, false, true);
  }

  public ThreadModel(@Nullable ThreadGroup group, @Nullable Runnable task) {
    this(task);
  }

  public ThreadModel(String name) {
    this((Runnable) null, name);
  }

  public ThreadModel(@Nullable ThreadGroup group, String name) {
    this(name);
  }

  public ThreadModel(@Nullable Runnable task, String name) {
    this(null, task, name, 0, true);
  }

  public ThreadModel(@Nullable ThreadGroup group, @Nullable Runnable task, String name) {
    this(task, name);
  }

  public ThreadModel(
      @Nullable ThreadGroup group, @Nullable Runnable task, String name, long stack) {
    this(task, name);
  }

  public ThreadModel(
      @Nullable ThreadGroup group,
      @Nullable Runnable task,
      String name,
      long stack,
      boolean inherits) {
    this(task, Objects.requireNonNull(name, "'name' is null"), false, inherits);
  }

  ThreadModel(@Nullable Runnable task, @Nullable String name, boolean virtual, boolean inherits) {
    ThreadModel parent = currentThread();
    this.task = task;
    this.name = name == null && virtual ? "" : name;
    this.virtual = virtual;
    daemon = virtual || parent.daemon;
    priority = virtual ? NORM_PRIORITY : parent.priority;
    inherited = inherits ? ThreadLocalModel.inheritance() : null;
    if (Vm.has(Feature.THREAD_NUMBERS)) {
      Vm.action(null);
      number = ++made;
      this.name = this.name == null ? "Thread-" + unnamed++ : this.name;
    }
  }

  private ThreadModel(String name, byte life) {
    this.name = name;
    this.life = life;
  }

  static ThreadModel alreadyRunning(String name) {
    return new ThreadModel(name, ALIVE);
  }

  /** Under the checker the two classes are one. */
  public static ThreadModel of(Thread thread) {
    return (ThreadModel) (Object) thread;
  }

  public static Thread asThread(ThreadModel thread) {
    return (Thread) (Object) thread;
  }

  public static ThreadModel currentThread() {
    return (ThreadModel) Vm.thread();
  }

  public static Builder.OfPlatform ofPlatform() {
    return new ThreadBuilders.Platform();
  }

  public static Builder.OfVirtual ofVirtual() {
    return new ThreadBuilders.Virtual();
  }

  public static ThreadModel startVirtualThread(Runnable task) {
    return ofVirtual().start(task);
  }

  public void start() {
    launch();
  }

  /** Starts a thread as a pool does, past any override of {@code start}. */
  public static void launch(ThreadModel thread) {
    thread.launch();
  }

  /** Sets up a pool's new thread. Its name counts only if the program reads such names. */
  public static void makeWorker(ThreadModel thread, String name, boolean daemon) {
    thread.name = Vm.has(Feature.THREAD_NUMBERS) ? name : null;
    thread.pooled = true;
    thread.daemon = daemon;
    thread.priority = NORM_PRIORITY;
  }

  /** Starts a thread that no other can see yet, as part of the action that is under way. */
  public static void launchInStep(ThreadModel thread) {
    thread.begin();
  }

  private void launch() {
    if (usesMonitor(this)) {
      Monitors.actHolding(this);
    } else {
      Vm.action(null);
    }
    begin();
  }

  /** The JVM starts, joins and ends a platform thread under its monitor, as a program can tell. */
  static boolean usesMonitor(ThreadModel thread) {
    return Vm.has(Feature.THREAD_MONITORS) && !thread.virtual;
  }

  private void begin() {
    if (daemon) {
      Vm.notice(Feature.DAEMONS);
    }
    Vm.note("starts", this);
    if (life != NEW) {
      throw new IllegalThreadStateException();
    }
    life = ALIVE;
    Context context = new Context();
    context.locals = inherited;
    inherited = null;
    Strand.Kind kind =
        virtual ? Strand.Kind.VIRTUAL : daemon ? Strand.Kind.DAEMON : Strand.Kind.USER;
    Vm.start(kind, this, context, new Life(this));
  }

  @Override
  public void run() {
    if (task != null) {
      task.run();
    }
  }

  public static boolean isBuilder(ThreadFactory factory) {
    return factory instanceof ThreadBuilders;
  }

  static void keepAlive(ThreadModel thread) {
    thread.daemon = false;
  }

  static void terminate(ThreadModel thread) {
    thread.life = ENDED;
    thread.task = null;
    thread.handler = null;
    thread.permit = false;
  }

  public final void join() throws InterruptedException {
    awaitEnd(0);
  }

  public final void join(long millis) throws InterruptedException {
    join(millis, 0);
  }

  public final void join(long millis, int nanos) throws InterruptedException {
    Clock.checkTimeout(millis, nanos);
    awaitEnd(Clock.toNanos(millis, nanos));
  }

  public final boolean join(Duration duration) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(duration);
    if (look() == NEW) {
      throw new IllegalThreadStateException("Thread not started");
    }
    if (nanos > 0) {
      awaitEnd(nanos);
    }
    return life == ENDED;
  }

  /** Waits for ever if the time is zero. */
  private void awaitEnd(long nanos) throws InterruptedException {
    if (nanos > 0) {
      Vm.notice(Feature.THREAD_LIFE);
    }
    if (usesMonitor(this)) {
      awaitEndInMonitor(nanos);
      return;
    }
    if (life != ENDED) {
      Context.beginWait(Context.waiting(nanos > 0));
    }
    Vm.blockingAction(this);
    Context.endWait();
    if (Interrupts.isPending()) {
      Vm.notice(Feature.THREAD_LIFE); // Whether the join throws tells whether the thread has ended.
    }
    if (life == ALIVE) {
      Interrupts.throwIfPending();
      Vm.waitFor(nanos > 0, this, this);
      Vm.note("times out", null);
      Clock.pass(nanos);
    }
  }

  private void awaitEndInMonitor(long nanos) throws InterruptedException {
    Monitors.enter(this);
    try {
      for (boolean inTime = true; inTime && life == ALIVE; inTime = nanos == 0) {
        Monitors.await(this, nanos, this);
      }
    } finally {
      Monitors.exit(this);
    }
  }

  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  public static void sleep(Duration duration) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(duration);
    if (nanos >= 0) {
      sleep(nanos / 1_000_000, (int) (nanos % 1_000_000));
    }
  }

  /** Sleeping orders nothing, so it is a step only if something can tell that it has happened. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    Clock.checkTimeout(millis, nanos);
    Context.beginWait(Thread.State.TIMED_WAITING);
    if (Interrupts.occur() || Vm.has(Feature.CLOCK) || Vm.has(Feature.THREAD_STATE)) {
      Vm.action(null);
      Context.endWait();
      if (Interrupts.take()) {
        throw new InterruptedException("sleep interrupted");
      }
    } else {
      Vm.idle();
    }
    Clock.pass(Clock.toNanos(millis, nanos));
  }

  @SuppressWarnings("NamedLikeContextualKeyword")
  public static void yield() {
    Vm.idle();
  }

  public static void onSpinWait() {}

  public void interrupt() {
    Vm.notice(Feature.INTERRUPTS);
    Vm.action(null);
    Vm.note("interrupts", this);
    interruptFlag = true;
  }

  public static boolean interrupted() {
    if (!Interrupts.occur()) {
      return false;
    }
    Vm.action(null);
    return Interrupts.take();
  }

  public boolean isInterrupted() {
    if (Interrupts.occur()) {
      Vm.action(null);
    }
    return interruptFlag;
  }

  public final boolean isAlive() {
    return look() == ALIVE;
  }

  public Thread.State getState() {
    Vm.action(this);
    if (life != NEW) {
      Vm.notice(Feature.THREAD_STATE);
      Vm.notice(Feature.THREAD_LIFE);
    }
    if (life != ALIVE) {
      return life == NEW ? Thread.State.NEW : Thread.State.TERMINATED;
    }
    Context context = Context.at(Vm.slotOf(this));
    return context == null || context.state == null ? Thread.State.RUNNABLE : context.state;
  }

  // A thread whose end has joined its last step is private by then, but was not.
  private byte look() {
    if (life != NEW || !Vm.isPrivate(this)) {
      Vm.notice(Feature.THREAD_LIFE);
      Vm.action(this);
    }
    return life;
  }

  public static int activeCount() {
    Vm.notice(Feature.THREAD_LIFE);
    Vm.action(null);
    int count = 0;
    for (int slot = 0; slot < Vm.slots(); slot++) {
      count +=
          Vm.threadAt(slot) instanceof ThreadModel thread
                  && !thread.virtual
                  && !Shutdown.isRunner(thread)
              ? 1
              : 0;
    }
    return count;
  }

  public static boolean holdsLock(Object object) {
    return Monitors.isHeld(Objects.requireNonNull(object));
  }

  public final boolean isVirtual() {
    return virtual;
  }

  public final boolean isDaemon() {
    return daemon;
  }

  public final void setDaemon(boolean on) {
    if (virtual && !on) {
      throw new IllegalArgumentException("'false' not legal for virtual threads");
    }
    Vm.action(this);
    if (life != NEW) {
      Vm.notice(Feature.THREAD_LIFE);
    }
    if (life == ALIVE) {
      throw new IllegalThreadStateException();
    }
    daemon = on;
  }

  public final int getPriority() {
    if (Vm.has(Feature.RENAMING)) {
      Vm.action(this);
    }
    return priority;
  }

  public final void setPriority(int priority) {
    if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
      throw new IllegalArgumentException();
    }
    if (!virtual && (priority != this.priority || Vm.has(Feature.RENAMING))) {
      beforeRenaming(this);
      this.priority = (byte) priority;
    }
  }

  static String givenName(ThreadModel thread) {
    return thread.name != null ? thread.name : thread.pooled ? "worker" : "";
  }

  public final String getName() {
    if (Vm.has(Feature.RENAMING)) {
      Vm.action(this);
    }
    if (name == null) {
      Vm.notice(Feature.THREAD_NUMBERS);
    }
    return givenName(this);
  }

  public final void setName(String name) {
    Objects.requireNonNull(name, "name cannot be null");
    beforeRenaming(this);
    this.name = name;
  }

  private static void beforeRenaming(ThreadModel thread) {
    if (thread.life != NEW || !Vm.isPrivate(thread)) {
      Vm.notice(Feature.RENAMING);
      Vm.action(thread);
    }
  }

  public final long threadId() {
    Vm.notice(Feature.THREAD_NUMBERS);
    Vm.assume("threads are numbered in the order in which they are made");
    return number + 1L;
  }

  public long getId() {
    return threadId();
  }

  @SuppressWarnings("ReferenceEquality")
  public final @Nullable ThreadGroup getThreadGroup() {
    return this != currentThread() && look() == ENDED ? null : ThreadGroupModel.main();
  }

  public @Nullable ClassLoader getContextClassLoader() {
    return ThreadModel.class.getClassLoader();
  }

  public void setContextClassLoader(@Nullable ClassLoader loader) {}

  public StackTraceElement[] getStackTrace() {
    throw Vm.unsupported("it reads a thread's stack");
  }

  public static void dumpStack() {}

  public static void setDefaultUncaughtExceptionHandler(
      Thread.@Nullable UncaughtExceptionHandler handler) {
    Vm.action(null);
    defaultHandler = handler;
  }

  public static Thread.@Nullable UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
    Vm.action(null);
    return defaultHandler;
  }

  public void setUncaughtExceptionHandler(Thread.@Nullable UncaughtExceptionHandler handler) {
    Vm.action(this);
    this.handler = handler;
  }

  public Thread.@Nullable UncaughtExceptionHandler getUncaughtExceptionHandler() {
    Vm.action(this);
    return handler != null ? handler : ThreadGroupModel.main();
  }

  static Thread.@Nullable UncaughtExceptionHandler handlerOf(ThreadModel thread) {
    Vm.action(null);
    return thread.handler != null ? thread.handler : defaultHandler;
  }

  @Override
  public String toString() {
    return virtual
        ? "VirtualThread[#" + threadId() + (getName().isEmpty() ? "" : "," + getName()) + "]"
        : "Thread[#" + threadId() + "," + getName() + "," + priority + ",main]";
  }

  /** Stands in for the sealed {@link Thread.Builder}. */
  public interface Builder {
    Builder name(String name);

    Builder name(String prefix, long start);

    Builder inheritInheritableThreadLocals(boolean inherit);

    Builder uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler);

    ThreadModel unstarted(Runnable task);

    ThreadModel start(Runnable task);

    ThreadFactory factory();

    /** Stands in for {@link Thread.Builder.OfPlatform}. */
    interface OfPlatform extends Builder {
      @Override
      OfPlatform name(String name);

      @Override
      OfPlatform name(String prefix, long start);

      @Override
      OfPlatform inheritInheritableThreadLocals(boolean inherit);

      @Override
      OfPlatform uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler);

      OfPlatform group(ThreadGroup group);

      OfPlatform daemon(boolean on);

      OfPlatform daemon();

      OfPlatform priority(int priority);

      OfPlatform stackSize(long size);
    }

    /** Stands in for {@link Thread.Builder.OfVirtual}. */
    interface OfVirtual extends Builder {
      @Override
      OfVirtual name(String name);

      @Override
      OfVirtual name(String prefix, long start);

      @Override
      OfVirtual inheritInheritableThreadLocals(boolean inherit);

      @Override
      OfVirtual uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler);
    }
  }
}
