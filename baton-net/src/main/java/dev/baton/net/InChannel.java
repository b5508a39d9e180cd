package dev.baton.net;

import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.SendPort;
import dev.baton.channel.SendResult;
import dev.baton.net.json.Handles;
import dev.baton.net.link.Inlet;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Texts;
import org.jspecify.annotations.Nullable;

/** A local port that other nodes may feed. All its links share it. */
record InChannel<T>(SendPort<? super T> port, Codec<T> codec, Handles handles) implements Inlet {

  @Override
  public void hear(byte[] bytes, @Nullable Runnable beforeWaiting)
      throws Refusal, InterruptedException {
    T message;
    try {
      message = codec.decode(bytes, handles);
    } catch (RuntimeException | Error undecodable) {
      throw Refusal.invalid("a message cannot be decoded: " + Texts.reason(undecodable));
    }
    try {
      if (beforeWaiting != null) {
        if (port.trySend(message) == SendResult.SENT) {
          return;
        }
        beforeWaiting.run();
      }
      port.send(message);
    } catch (ChannelClosedException closed) {
      Throwable cause = closed.getCause();
      throw new Refusal(
          Refusal.Kind.CLOSED_PORT,
          cause == null ? "the port is closed" : "the port has failed: " + cause);
    } catch (RuntimeException | Error refused) {
      throw Refusal.invalid("the port refuses a message: " + refused);
    }
  }

  @Override
  public void close(@Nullable String failure) throws Refusal {
    try {
      if (failure == null) {
        port.close();
      } else {
        port.fail(new PeerException(Texts.shorten(failure)));
      }
    } catch (RuntimeException refused) {
      throw Refusal.invalid("the port cannot be closed: " + refused);
    }
  }
}
