package dev.baton.check.terms;

/** How often a request, marked with {@code Spec.request}, may be passed by others. */
public enum Waiting {
  /** Any number of times. */
  ANY,
  /** At most once by each other process. */
  LINEAR,
  /** Never by a request that was made later. */
  FIFO
}
