package dev.baton.channel;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A receive port in front of another, which may have an owner. */
final class ReceiveView<T> implements ReceivePort<T> {
  private final ReceivePort<T> source;
  private final @Nullable Owner owner;

  ReceiveView(ReceivePort<T> source, @Nullable Owner owner) {
    this.source = source;
    this.owner = owner;
  }

  private ReceivePort<T> source() {
    if (owner != null) {
      owner.check();
    }
    return source;
  }

  @Override
  public T receive() throws InterruptedException {
    return source().receive();
  }

  @Override
  public ReceiveResult<T> receiveOrClosed() throws InterruptedException {
    return source().receiveOrClosed();
  }

  @Override
  public ReceiveResult<T> tryReceive() {
    return source().tryReceive();
  }

  @Override
  public ReceiveResult<T> tryReceive(Duration timeout) throws InterruptedException {
    return source().tryReceive(timeout);
  }

  @Override
  public <X extends Exception> void forEach(Handler<? super T, X> handler)
      throws X, InterruptedException {
    source().forEach(handler);
  }

  @Override
  public Clause<T> onReceive() {
    return Clause.deferred(() -> source().onReceive());
  }

  @Override
  public Clause<ReceiveResult<T>> onReceiveOrClosed() {
    return Clause.deferred(() -> source().onReceiveOrClosed());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReceiveView<?> view
        && source.equals(view.source)
        && Objects.equals(owner, view.owner);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return "receive port of " + source;
  }
}
