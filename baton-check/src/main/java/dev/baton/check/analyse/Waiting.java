package dev.baton.check.analyse;

/** The order in which the requests for one resource must be granted. */
public enum Waiting {
  /** Any order. */
  ANY,
  /** While a process is in line, no other is granted more than once. */
  LINEAR,
  /** While a process is in line, none that got in line later is granted. */
  FIFO
}
