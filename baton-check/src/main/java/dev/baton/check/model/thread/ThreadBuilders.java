package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** What {@code Thread.ofPlatform} and {@code Thread.ofVirtual} return. */
abstract class ThreadBuilders implements ThreadModel.Builder, ThreadFactory, Cloneable {
  private static final long UNNUMBERED = -1;

  private @Nullable String name;
  private long counter = UNNUMBERED;
  boolean inherits = true;
  Thread.@Nullable UncaughtExceptionHandler handler;

  final void setName(String name, long counter) {
    this.name = Objects.requireNonNull(name);
    this.counter = counter;
  }

  final void setPrefix(String prefix, long start) {
    if (start < 0) {
      throw new IllegalArgumentException("'start' is negative");
    }
    setName(prefix, start);
  }

  final ThreadModel make(Runnable task, boolean virtual) {
    Objects.requireNonNull(task);
    String given = name;
    if (counter != UNNUMBERED) {
      Vm.action(this);
      given = name + counter++;
    }
    ThreadModel thread = new ThreadModel(task, given, virtual, inherits);
    if (handler != null) {
      thread.setUncaughtExceptionHandler(handler);
    }
    return thread;
  }

  @Override
  public final ThreadModel start(Runnable task) {
    ThreadModel thread = unstarted(task);
    thread.start();
    return thread;
  }

  @Override
  public final Thread newThread(Runnable task) {
    return ThreadModel.asThread(unstarted(task));
  }

  @Override
  public final ThreadFactory factory() {
    try {
      return (ThreadFactory) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  static final class Virtual extends ThreadBuilders implements ThreadModel.Builder.OfVirtual {
    @Override
    public OfVirtual name(String name) {
      setName(name, UNNUMBERED);
      return this;
    }

    @Override
    public OfVirtual name(String prefix, long start) {
      setPrefix(prefix, start);
      return this;
    }

    @Override
    public OfVirtual inheritInheritableThreadLocals(boolean inherit) {
      inherits = inherit;
      return this;
    }

    @Override
    public OfVirtual uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
      this.handler = Objects.requireNonNull(handler);
      return this;
    }

    @Override
    public ThreadModel unstarted(Runnable task) {
      return make(task, true);
    }
  }

  static final class Platform extends ThreadBuilders implements ThreadModel.Builder.OfPlatform {
    private @Nullable Boolean daemon;
    private int priority;

    @Override
    public OfPlatform name(String name) {
      setName(name, UNNUMBERED);
      return this;
    }

    @Override
    public OfPlatform name(String prefix, long start) {
      setPrefix(prefix, start);
      return this;
    }

    @Override
    public OfPlatform inheritInheritableThreadLocals(boolean inherit) {
      inherits = inherit;
      return this;
    }

    @Override
    public OfPlatform uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
      this.handler = Objects.requireNonNull(handler);
      return this;
    }

    @Override
    public OfPlatform group(ThreadGroup group) {
      Objects.requireNonNull(group);
      return this;
    }

    @Override
    public OfPlatform daemon(boolean on) {
      daemon = on;
      return this;
    }

    @Override
    public OfPlatform daemon() {
      return daemon(true);
    }

    @Override
    public OfPlatform priority(int priority) {
      if (priority < ThreadModel.MIN_PRIORITY || priority > ThreadModel.MAX_PRIORITY) {
        throw new IllegalArgumentException();
      }
      this.priority = priority;
      return this;
    }

    @Override
    public OfPlatform stackSize(long size) {
      if (size < 0) {
        throw new IllegalArgumentException();
      }
      return this;
    }

    @Override
    public ThreadModel unstarted(Runnable task) {
      ThreadModel thread = make(task, false);
      if (daemon != null) {
        thread.setDaemon(daemon);
      }
      if (priority != 0) {
        thread.setPriority(priority);
      }
      return thread;
    }
  }
}
