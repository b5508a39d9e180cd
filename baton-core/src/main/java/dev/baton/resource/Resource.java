package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import dev.baton.process.IndexedTask;
import dev.baton.process.Task;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * SR's resource: operations, processes and variables with one lifetime. Extend it. The constructor
 * is the initial code, and declares operations and processes; {@link #create} starts the processes;
 * other code uses the operations as {@link Capability capabilities}; and {@link #destroy} ends it
 * all. A resource gives its variables no exclusion.
 *
 * <p><b>Specification.</b> The constructor happens before every process. To destroy a resource is:
 *
 * <ol>
 *   <li>In one step, its pending and all later calls and accepts fail with {@link
 *       DestroyedException}, and its pending sends are dropped.
 *   <li>Its processes are interrupted, and so are callers that are in its procedures. A call that
 *       ends for that reason fails with {@code DestroyedException}, and the interrupt is taken
 *       back.
 *   <li>When they have all ended, {@link #finalCode} runs, once.
 * </ol>
 *
 * <p>A failure is never silent. That of a process goes to its thread's uncaught-exception handler,
 * and the first is thrown by {@link #join}, or else by {@code destroy}. If a declared process
 * fails, the resource is destroyed, so that no caller waits for a server that has gone. A process
 * that ends with an {@link InterruptedException}, or with the {@code DestroyedException} of its
 * resource's end, has not failed.
 */
public abstract class Resource implements AutoCloseable {
  /** The code of the processes that two quantifiers declare. */
  @FunctionalInterface
  public interface GridTask {
    /**
     * Runs one process.
     *
     * @param row its first index
     * @param column its second index
     * @throws Exception if it fails
     */
    void run(int row, int column) throws Exception;
  }

  private final @Nullable String name;

  @SuppressWarnings("this-escape") // The lifetime only stores the references.
  private final Lifetime lifetime = new Lifetime(this, this::finalCode);

  /** Begins the initial code of a resource. */
  protected Resource() {
    this.name = null;
  }

  /**
   * Begins the initial code of a named resource.
   *
   * @param name what dumps and reports call it
   */
  protected Resource(String name) {
    this.name = requireNonNull(name, "name");
  }

  /**
   * Starts the processes of a resource whose constructor has ended.
   *
   * @param <T> its class
   * @param resource a new instance
   * @return the same instance
   * @throws IllegalStateException if it was created or destroyed before
   */
  public static <T extends Resource> T create(T resource) {
    ((Resource) resource).lifetime.create();
    return resource;
  }

  /**
   * Declares an operation that is served by accept.
   *
   * @param <A> the type of the argument
   * @param <R> the type of the result
   * @param name what dumps and reports call it
   * @return the operation
   */
  protected final <A extends @Nullable Object, R extends @Nullable Object>
      Operation<A, R> operation(String name) {
    Operation<A, R> operation = new Operation<>(requireNonNull(name, "name"), lifetime, null);
    lifetime.register(operation.desk());
    return operation;
  }

  /**
   * Declares an operation that is served by a procedure.
   *
   * @param <A> the type of the argument
   * @param <R> the type of the result
   * @param name what dumps and reports call it, and the processes that serve its sends
   * @param body the procedure
   * @return the operation
   */
  protected final <A extends @Nullable Object, R extends @Nullable Object>
      Operation<A, R> procedure(String name, Body<? super A, ? extends R> body) {
    return new Operation<>(requireNonNull(name, "name"), lifetime, requireNonNull(body, "body"));
  }

  /**
   * Declares a process. It starts when the resource is created, or at once if it has been. Like
   * every virtual thread, it does not keep the JVM alive.
   *
   * @param name the name of its thread
   * @param task its code
   * @throws DestroyedException if the resource has been destroyed
   */
  protected final void process(String name, Task<?> task) {
    lifetime.declare(requireNonNull(name, "name"), requireNonNull(task, "task"));
  }

  /**
   * Declares a {@linkplain #process process} for each index of a range.
   *
   * @param name the name of their threads, to which the index is added
   * @param from the first index
   * @param to one more than the last index
   * @param task their code
   */
  protected final void processes(String name, int from, int to, IndexedTask<?> task) {
    requireNonNull(name, "name");
    requireNonNull(task, "task");
    for (int i = from; i < to; i++) {
      int index = i;
      process(name + "[" + index + "]", () -> task.run(index));
    }
  }

  /**
   * Declares a {@linkplain #process process} for each pair of indexes of two ranges.
   *
   * @param name the name of their threads, to which the indexes are added
   * @param fromRow the first value of the first index
   * @param toRow one more than its last value
   * @param fromColumn the first value of the second index
   * @param toColumn one more than its last value
   * @param task their code
   */
  protected final void processes(
      String name, int fromRow, int toRow, int fromColumn, int toColumn, GridTask task) {
    requireNonNull(name, "name");
    requireNonNull(task, "task");
    for (int i = fromRow; i < toRow; i++) {
      int row = i;
      processes(name + "[" + row + "]", fromColumn, toColumn, column -> task.run(row, column));
    }
  }

  /**
   * The final code. It runs once, in the process that destroys the resource, and after all the
   * resource's other code. Its operations have ended by then. Does nothing unless overridden.
   *
   * @throws Exception which {@link #destroy} reports
   */
  protected void finalCode() throws Exception {}

  /**
   * Waits until the resource has no process left, counting those that serve sends. All that they
   * did happens before this returns.
   *
   * @throws CompletionException if one failed, with the first failure as its cause
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public final void join() throws InterruptedException {
    join(Timeouts.FOREVER);
  }

  /**
   * Tells whether the resource has no process left, without waiting.
   *
   * @return whether it has none
   * @throws CompletionException if it has none and one failed
   */
  public final boolean tryJoin() {
    return lifetime.join(0);
  }

  /**
   * As {@link #join()}, for a limited time.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it has no process left
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public final boolean tryJoin(Duration timeout) throws InterruptedException {
    return join(Timeouts.nanos(timeout));
  }

  private boolean join(long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    boolean ended = lifetime.join(nanos);
    if (!ended) {
      Waiter.checkInterrupt();
    }
    return ended;
  }

  /**
   * Destroys the resource, and returns when its final code has run. Doing so again is harmless. It
   * is meant for clean-up, so it goes on through an interrupt, which stays pending; a process that
   * ignores its own interrupt holds it up.
   *
   * <p>The resource's own code may call this. It is then not interrupted itself, and does not wait
   * for a destruction that another has begun.
   *
   * @throws CompletionException if a process or the final code failed, and nobody has been told
   */
  public final void destroy() {
    lifetime.destroy(null);
    lifetime.reportFailure(/* again= */ false);
  }

  /** Destroys the resource, at the end of a {@code try} statement. */
  @Override
  public final void close() {
    destroy();
  }

  /**
   * Whether the resource's destruction has begun.
   *
   * @return whether its operations fail
   */
  public final boolean isDestroyed() {
    return lifetime.isDestroyed();
  }

  /** The resource's name, its stage, how many processes it has, and who waits. */
  @Override
  public final String toString() {
    return Labels.of("Resource", name, this) + "[" + lifetime.describe() + "]";
  }
}
