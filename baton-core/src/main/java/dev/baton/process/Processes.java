package dev.baton.process;

import static java.util.Objects.requireNonNull;

/**
 * Parallel composition: {@code par}, {@code parfor} and {@code spawn}.
 *
 * <p><b>Specification.</b> A {@code par} or {@code parfor} ends only when all of its processes have
 * ended, however it ends. The first process to fail interrupts the others, and its exception is
 * rethrown as it is. Later failures are attached to it as suppressed, except for the {@link
 * InterruptedException}s with which the others stop. An interrupt of the caller counts as a failure
 * of this kind; if it is not the first, it stays pending.
 *
 * <p>What the caller did before happens before each process starts, and all that the processes did
 * happens before the call ends.
 */
public final class Processes {
  private Processes() {}

  /**
   * Runs each task as a process, and waits for all of them.
   *
   * @param <X> the checked exception that the tasks throw, if any
   * @param tasks the processes' code
   * @throws X if that is the first failure
   * @throws InterruptedException if the caller is interrupted; if it was on entry, nothing starts
   */
  @SafeVarargs
  public static <X extends Exception> void par(Task<? extends X>... tasks)
      throws X, InterruptedException {
    Family family = new Family("par", tasks.length);
    for (int i = 0; i < tasks.length; i++) {
      family.add(i, requireNonNull(tasks[i], "task"));
    }
    family.<X>run();
  }

  /**
   * Runs a process for each index of a range, and waits for all of them.
   *
   * @param <X> the checked exception that the body throws, if any
   * @param from the first index
   * @param to one more than the last index; the range is empty unless this is above {@code from}
   * @param body the processes' code
   * @throws X if that is the first failure
   * @throws InterruptedException if the caller is interrupted; if it was on entry, nothing starts
   */
  public static <X extends Exception> void parfor(int from, int to, IndexedTask<X> body)
      throws X, InterruptedException {
    requireNonNull(body, "body");
    long count = Math.max(0, (long) to - from);
    if (count > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("too many processes: " + count);
    }
    Family family = new Family("parfor", (int) count);
    for (int i = from; i < to; i++) {
      int index = i;
      family.add(index, () -> body.run(index));
    }
    family.<X>run();
  }

  /**
   * Starts a process and does not wait for it. Like every virtual thread, it does not keep the JVM
   * alive.
   *
   * @param task the process's code
   * @return a handle by which to join or interrupt it
   */
  public static Spawned spawn(Task<?> task) {
    return spawn("spawned", task);
  }

  /**
   * Starts a named process and does not wait for it.
   *
   * @param name the name of its thread
   * @param task the process's code
   * @return a handle by which to join or interrupt it
   */
  public static Spawned spawn(String name, Task<?> task) {
    Spawned process = new Spawned(requireNonNull(name, "name"), requireNonNull(task, "task"));
    process.thread().start();
    return process;
  }
}
