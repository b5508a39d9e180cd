package dev.baton.net;

import dev.baton.resource.Capability;
import dev.baton.resource.DestroyedException;
import org.jspecify.annotations.Nullable;

/**
 * A resource that was created on a {@link Machine}. It lives until it is destroyed or that
 * machine's node closes, whatever becomes of its creator.
 *
 * @param <S> the type of its operations
 */
public final class RemoteResource<S extends @Nullable Object> implements AutoCloseable {
  private final S operations;
  private final Capability<@Nullable Void, @Nullable Void> destroy;

  RemoteResource(S operations, Capability<@Nullable Void, @Nullable Void> destroy) {
    this.operations = operations;
    this.destroy = destroy;
  }

  /**
   * What the resource's {@link Remotable#operations} gave. It may be passed on inside messages.
   *
   * @return capabilities and ports that lead to the resource
   */
  public S operations() {
    return operations;
  }

  /**
   * Destroys the resource, and returns when its final code has run. Doing so again is harmless. It
   * goes on through an interrupt, which stays pending.
   *
   * @throws dev.baton.resource.OperationFailedException if a process or the final code failed
   * @throws LinkException if the machine cannot be reached
   */
  public void destroy() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          destroy.call();
          return;
        } catch (InterruptedException withdrawn) {
          interrupted = true;
        } catch (DestroyedException already) {
          return;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Destroys the resource, at the end of a {@code try} statement. */
  @Override
  public void close() {
    destroy();
  }
}
