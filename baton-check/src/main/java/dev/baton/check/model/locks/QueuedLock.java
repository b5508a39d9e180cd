package dev.baton.check.model.locks;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods with which both kinds of reentrant lock show their owner and their waiters. */
public abstract class QueuedLock<M extends Mutex> {
  final M mutex;

  @SuppressWarnings("this-escape")
  QueuedLock(Function<Object, M> mutexFor) {
    mutex = mutexFor.apply(this);
  }

  public final boolean isFair() {
    return mutex.fair;
  }

  protected @Nullable Thread getOwner() {
    return mutex.lookAtOwner();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean hasQueuedThread(Thread thread) {
    return mutex.lookAtLine().contains(Objects.requireNonNull(thread));
  }

  public final int getQueueLength() {
    return mutex.lookAtLine().length();
  }

  protected Collection<Thread> getQueuedThreads() {
    return mutex.lookAtLine().threads().reversed();
  }

  public boolean hasWaiters(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).first != null;
  }

  public int getWaitQueueLength(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).length();
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).threads();
  }
}
