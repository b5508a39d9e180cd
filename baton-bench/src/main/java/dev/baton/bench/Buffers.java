package dev.baton.bench;

import com.google.common.util.concurrent.Monitor.Guard;
import dev.baton.bench.Subject.Pipe;
import dev.baton.monitor.Condition;
import dev.baton.monitor.Entry;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import java.util.ArrayDeque;
import java.util.concurrent.locks.ReentrantLock;

/** One bounded buffer, written with each kind of monitor. */
final class Buffers {
  private static final int CAPACITY = 16;

  private Buffers() {}

  static final class WithMonitor implements Pipe {
    private final ArrayDeque<Object> items = new ArrayDeque<>();
    private final Monitor monitor = new Monitor();
    private final Condition notFull = monitor.newCondition();
    private final Condition notEmpty = monitor.newCondition();

    @Override
    public void put(Object message, int count) throws InterruptedException {
      monitor.enter();
      try {
        while (items.size() == CAPACITY) {
          notFull.await();
        }
        items.add(message);
        notEmpty.signal();
      } finally {
        monitor.leave();
      }
    }

    @Override
    public Object take() throws InterruptedException {
      monitor.enter();
      try {
        while (items.isEmpty()) {
          notEmpty.await();
        }
        notFull.signal();
        return items.remove();
      } finally {
        monitor.leave();
      }
    }
  }

  static final class WithLock implements Pipe {
    private final ArrayDeque<Object> items = new ArrayDeque<>();
    private final ReentrantLock lock;
    private final java.util.concurrent.locks.Condition notFull;
    private final java.util.concurrent.locks.Condition notEmpty;

    WithLock(ReentrantLock lock) {
      this.lock = lock;
      notFull = lock.newCondition();
      notEmpty = lock.newCondition();
    }

    @Override
    public void put(Object message, int count) throws InterruptedException {
      lock.lockInterruptibly();
      try {
        while (items.size() == CAPACITY) {
          notFull.await();
        }
        items.add(message);
        notEmpty.signal();
      } finally {
        lock.unlock();
      }
    }

    @Override
    public Object take() throws InterruptedException {
      lock.lockInterruptibly();
      try {
        while (items.isEmpty()) {
          notEmpty.await();
        }
        notFull.signal();
        return items.remove();
      } finally {
        lock.unlock();
      }
    }
  }

  static final class WithProtected implements Pipe {
    private final ArrayDeque<Object> items = new ArrayDeque<>();
    private final Protected object = new Protected();
    private final Entry put = object.entry(() -> items.size() < CAPACITY);
    private final Entry take = object.entry(() -> !items.isEmpty());

    @Override
    public void put(Object message, int count) throws InterruptedException {
      put.run(() -> items.add(message));
    }

    @Override
    public Object take() throws InterruptedException {
      return take.call(() -> items.remove());
    }
  }

  static final class WithRegion implements Pipe {
    private final Region<ArrayDeque<Object>> region = new Region<>(new ArrayDeque<>());

    @Override
    public void put(Object message, int count) throws InterruptedException {
      region.when(items -> items.size() < CAPACITY).run(items -> items.add(message));
    }

    @Override
    public Object take() throws InterruptedException {
      return region.when(items -> !items.isEmpty()).call(items -> items.remove());
    }
  }

  static final class WithGuava implements Pipe {
    private final ArrayDeque<Object> items = new ArrayDeque<>();
    private final com.google.common.util.concurrent.Monitor monitor;
    private final Guard notFull;
    private final Guard notEmpty;

    WithGuava(com.google.common.util.concurrent.Monitor monitor) {
      this.monitor = monitor;
      notFull = monitor.newGuard(() -> items.size() < CAPACITY);
      notEmpty = monitor.newGuard(() -> !items.isEmpty());
    }

    @Override
    public void put(Object message, int count) throws InterruptedException {
      monitor.enterWhen(notFull);
      try {
        items.add(message);
      } finally {
        monitor.leave();
      }
    }

    @Override
    public Object take() throws InterruptedException {
      monitor.enterWhen(notEmpty);
      try {
        return items.remove();
      } finally {
        monitor.leave();
      }
    }
  }
}
