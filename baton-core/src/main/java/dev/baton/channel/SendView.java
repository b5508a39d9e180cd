package dev.baton.channel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A send port in front of another, which may convert messages and may have an owner. */
final class SendView<T, U> implements SendPort<T> {
  private final SendPort<U> target;

  /** Null if T and U are one type, and messages pass as they are. */
  private final @Nullable Function<? super T, ? extends U> convert;

  private final @Nullable Owner owner;

  SendView(
      SendPort<U> target,
      @Nullable Function<? super T, ? extends U> convert,
      @Nullable Owner owner) {
    this.target = target;
    this.convert = convert;
    this.owner = owner;
  }

  private SendPort<U> target() {
    if (owner != null) {
      owner.check();
    }
    return target;
  }

  @SuppressWarnings("unchecked")
  private U convert(T message) {
    requireNonNull(message, Channel.NULL_MESSAGE);
    return convert == null ? (U) message : convert.apply(message);
  }

  @Override
  public void send(T message) throws InterruptedException {
    target().send(convert(message));
  }

  @Override
  public SendResult trySend(T message) {
    return target().trySend(convert(message));
  }

  @Override
  public SendResult trySend(T message, Duration timeout) throws InterruptedException {
    return target().trySend(convert(message), timeout);
  }

  @Override
  public Clause<@Nullable Void> onSend(T message) {
    return Clause.deferred(() -> target().onSend(convert(message)));
  }

  @Override
  public Clause<SendResult> onSendOrClosed(T message) {
    return Clause.deferred(() -> target().onSendOrClosed(convert(message)));
  }

  @Override
  public void close() {
    target().close();
  }

  @Override
  public void fail(Throwable cause) {
    target().fail(cause);
  }

  @Override
  public boolean isClosed() {
    return target.isClosed();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SendView<?, ?> view
        && target.equals(view.target)
        && Objects.equals(convert, view.convert)
        && Objects.equals(owner, view.owner);
  }

  @Override
  public int hashCode() {
    return target.hashCode();
  }

  @Override
  public String toString() {
    return "send port of " + target;
  }
}
