package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.ThreadModel.Builder.OfPlatform;
import dev.baton.check.model.thread.ThreadModel.Builder.OfVirtual;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** What {@code Thread.ofPlatform} and {@code Thread.ofVirtual} return. */
abstract class ThreadBuilders<B extends ThreadModel.Builder>
    implements ThreadModel.Builder, ThreadFactory, Cloneable {
  private static final long UNNUMBERED = -1;

  private @Nullable String name;
  private long counter = UNNUMBERED;
  private boolean inherits = true;
  private Thread.@Nullable UncaughtExceptionHandler handler;

  abstract B self();

  @Override
  public B name(String name) {
    this.name = Objects.requireNonNull(name);
    counter = UNNUMBERED;
    return self();
  }

  @Override
  public B name(String prefix, long start) {
    if (start < 0) {
      throw new IllegalArgumentException("'start' is negative");
    }
    name = Objects.requireNonNull(prefix);
    counter = start;
    return self();
  }

  @Override
  public B inheritInheritableThreadLocals(boolean inherit) {
    inherits = inherit;
    return self();
  }

  @Override
  public B uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
    this.handler = Objects.requireNonNull(handler);
    return self();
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

  static final class Virtual extends ThreadBuilders<OfVirtual> implements OfVirtual {
    @Override
    OfVirtual self() {
      return this;
    }

    @Override
    public ThreadModel unstarted(Runnable task) {
      return make(task, true);
    }
  }

  static final class Platform extends ThreadBuilders<OfPlatform> implements OfPlatform {
    private @Nullable Boolean daemon;
    private int priority;

    @Override
    OfPlatform self() {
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
