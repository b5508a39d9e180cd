package dev.baton.net;

import org.jspecify.annotations.Nullable;

/**
 * A {@link dev.baton.resource.Resource} that other nodes may create. The class must be static and
 * have one constructor, whose parameters and {@code S} are types that {@link Codec#json} takes.
 *
 * @param <S> what SR calls the specification: all that the creator sees of the resource. As a rule
 *     it is a record of capabilities and send ports, or one of these alone
 */
public interface Remotable<S extends @Nullable Object> {
  /**
   * What the creator is given. It is asked for once, after the resource's processes have started.
   *
   * @return the resource's operations
   */
  S operations();
}
