package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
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

  private static int made;
  private static int unnamed;
  private static Thread.@Nullable UncaughtExceptionHandler defaultHandler;

  /** The permit of LockSupport. */
  public boolean permit;

  /** Whether a modelled wait has ended since the permit was given, and might have used it up. */
  boolean permitInDoubt;

  boolean interruptFlag;
  byte life;
  boolean daemon;
  boolean virtual;
  @Nullable Runnable task;
  Thread.@Nullable UncaughtExceptionHandler handler;
  ThreadLocalModel.@Nullable Entry inherited;

  /** Whether it ends where the real thread would be idle. */
  boolean isTransient;

  private boolean pooled;
  private byte priority = NORM_PRIORITY;

  /**
   * Zero, as the name is null if none was given, until the program is seen to read such numbers.
   */
  private int number;

  private @Nullable String name;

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
    return new ThreadModel(name, Life.ALIVE);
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
    Life.start(this);
  }

  /** Starts a thread as a pool does, past any override of {@code start}. */
  public static void launch(ThreadModel thread) {
    Life.start(thread);
  }

  /** Sets up a pool's new thread. Its name counts only if the program reads such names. */
  public static void makeWorker(ThreadModel thread, String name, boolean daemon) {
    thread.name = Vm.has(Feature.THREAD_NUMBERS) ? name : null;
    thread.pooled = true;
    thread.daemon = daemon;
    thread.priority = NORM_PRIORITY;
  }

  /** As {@link #makeWorker}, for a daemon that comes and goes unlike the real pool's threads. */
  public static void makeTransientWorker(ThreadModel thread, String name) {
    makeWorker(thread, name, true);
    thread.isTransient = true;
    Life.noteUncountable();
  }

  /** Starts a thread that no other can see yet, as part of the action that is under way. */
  public static void launchInStep(ThreadModel thread) {
    Life.startInStep(thread);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void run() {
    if (virtual && this != currentThread()) {
      return;
    }
    if (life == Life.ENDED) {
      throw Vm.unsupported("it calls run on a thread that has ended");
    }
    if (task != null) {
      task.run();
    }
  }

  public static boolean isBuilder(ThreadFactory factory) {
    return factory instanceof ThreadBuilders;
  }

  public final void join() throws InterruptedException {
    join(0, 0);
  }

  public final void join(long millis) throws InterruptedException {
    join(millis, 0);
  }

  public final void join(long millis, int nanos) throws InterruptedException {
    Clock.checkTimeout(millis, nanos);
    Joining.awaitEnd(this, Clock.toNanos(millis, nanos));
  }

  public final boolean join(Duration duration) throws InterruptedException {
    return Joining.awaitEnd(this, duration);
  }

  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    Clock.checkTimeout(millis, nanos);
    Sleeping.sleep(Clock.toNanos(millis, nanos));
  }

  public static void sleep(Duration duration) throws InterruptedException {
    Sleeping.sleep(TimeUnit.NANOSECONDS.convert(duration));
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
    return Interrupts.isSet(this) && !Interrupts.isHidden(this);
  }

  public final boolean isAlive() {
    return Life.look(this) == Life.ALIVE;
  }

  public Thread.State getState() {
    return Life.stateOf(this);
  }

  public static int activeCount() {
    return Life.countPlatformThreads();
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
    if (life != Life.NEW) {
      Vm.notice(Feature.THREAD_LIFE);
    }
    if (life == Life.ALIVE) {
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
    if (thread.life != Life.NEW || !Vm.isPrivate(thread)) {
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
    return this != currentThread() && Life.look(this) == Life.ENDED
        ? null
        : ThreadGroupModel.main();
  }

  public @Nullable ClassLoader getContextClassLoader() {
    return ThreadModel.class.getClassLoader();
  }

  @SuppressWarnings("ReferenceEquality")
  public void setContextClassLoader(@Nullable ClassLoader loader) {
    if (loader != ThreadModel.class.getClassLoader()) {
      throw Vm.unsupported("it changes a thread's context class loader");
    }
  }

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
