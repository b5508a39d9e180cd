package dev.baton.check.vm;

/**
 * Something that few programs do, and that costs states to allow for. The search supposes that the
 * program does not do it, and starts again when a run shows that it does. That is sound because the
 * run up to the first use is one in which the supposition holds.
 */
public enum Feature {
  /** A thread is interrupted. Until then, testing the flag is no shared step. */
  INTERRUPTS,
  /** A lock's state is read without waiting for it. Until then, locks are movers. */
  LOCK_STATE,
  /**
   * The waiters at a lock or semaphore are seen, or can hold one another up. Until then, no line.
   */
  LOCK_QUEUES,

  /** A lock's owner is read by another thread. Until then, it changes with the lock's state. */
  LOCK_OWNERS,
  /** A semaphore's permits are read without waiting for them. Until then, a release is a mover. */
  PERMITS,

  /** A latch's count is read without waiting for it. Until then, counting down is a mover. */
  LATCH_COUNTS,

  /** A pool's count of tasks is read. Until then, it counts none. */
  TASK_COUNTS,

  /** A pool is used as more than an ExecutorService. Until then, simpler pools stand in. */
  POOL_INSIDES,

  /**
   * A future is asked whether it is done, or is run twice. Until then, completing one is a mover.
   */
  FUTURE_STATE,
  /** A future turns a second runner away. Until then, one that has a runner is sure to begin. */
  SECOND_RUNS,

  /** The number of a phaser's phase is used. Until then, phases are not counted. */
  PHASE_NUMBERS,

  /** A StampedLock is made. Until then, nobody looks for stamps in a state. */
  STAMPS,

  /** A logger's level is set. Until then, reading one is no step. */
  LOG_LEVELS,

  /**
   * An executor is asked whether it has ended. Until then, the end of a task's own thread is a
   * mover.
   */
  POOL_ENDS,

  /** A CompletableFuture is completed ahead of its supplier. Until then, no supplier asks. */
  EARLY_OUTCOMES,

  /**
   * A CompletableFuture with stages is waited for. Until then, its outcome wakes waiters at once.
   */
  WAKE_ORDER,
  /** A thread-per-task executor rejects a task. Until then, handing one in is one step. */
  REJECTIONS,

  /** A concurrent map's size is read. Until then, it is kept in one counter. */
  MAP_SIZES,

  /**
   * A task of the common pool could tell which worker runs it. Until then, workers run one task.
   */
  WORKER_REUSE,

  /** An unseeded generator is given a seed. Until then, asking whether it has one is no step. */
  RESEEDING,

  /** A thread is seen to be alive without waiting for its end. Until then, its end is a mover. */
  THREAD_LIFE,
  /** What a thread waits for is read. Until then, beginning to wait is no step. */
  THREAD_STATE,
  /** A Thread's own monitor is taken. Until then, starting, joining and ending do without it. */
  THREAD_MONITORS,
  /** The program takes the monitor of System.out or System.err. Until then, printing takes none. */
  STREAM_MONITORS,
  /**
   * A thread that others can see gets a new name or priority. Until then, reading one is no step.
   */
  RENAMING,
  /** A daemon thread is started, which the end of another thread may cut short. */
  DAEMONS,
  /** A thread's number or default name is read. Until then, threads are not counted. */
  THREAD_NUMBERS,
  /** The program reads a clock. Until then, no time is kept. */
  CLOCK,
  /** Code outside the JDK reads a collection's count of modifications, or threads race on one. */
  MOD_COUNT,
  /** The program has marks that only the pass for specifications honours. */
  MARKS,
  /** The program has invariants or leads-to properties. */
  PREDICATES
}
