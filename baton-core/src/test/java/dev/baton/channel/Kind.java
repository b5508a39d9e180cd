package dev.baton.channel;

/** The kinds of channel that every test runs on. */
enum Kind {
  UNBOUNDED,
  ONE_SLOT,
  BOUNDED,
  SYNCHRONOUS;

  <T> Channel<T> make() {
    return switch (this) {
      case UNBOUNDED -> Channel.unbounded("c");
      case ONE_SLOT -> Channel.bounded("c", 1);
      case BOUNDED -> Channel.bounded("c", 100);
      case SYNCHRONOUS -> Channel.synchronous("c");
    };
  }
}
