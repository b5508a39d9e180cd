package dev.baton.bench.remote;

/** A client and a server that are connected. */
interface Peers {
  int MESSAGE_BYTES = 64;

  /** Sends messages, and returns when the server has them all. */
  void stream(int count) throws InterruptedException;

  /** Has the server send a message back, and gives its length. */
  int call() throws InterruptedException;

  void close();
}
