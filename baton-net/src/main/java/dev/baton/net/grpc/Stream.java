package dev.baton.net.grpc;

import dev.baton.net.wire.Frame;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The writing half of one gRPC call. Once it has a link, that link's lock guards it. */
final class Stream {
  private final BooleanSupplier ready;
  private final Consumer<Frame> writer;
  private final Consumer<Status> ender;
  private boolean ended;

  Stream(ServerCall<Frame, Frame> call) {
    ready = call::isReady;
    writer = call::sendMessage;
    ender = status -> call.close(status, new Metadata());
  }

  /** A client can give no reason for ending. Whatever it was, the node may forget the link. */
  Stream(ClientCall<Frame, Frame> call) {
    ready = call::isReady;
    writer = call::sendMessage;
    ender = status -> call.halfClose();
  }

  /** Whether a frame would go out without piling up in gRPC. */
  boolean isReady() {
    return ready.getAsBoolean();
  }

  boolean hasEnded() {
    return ended;
  }

  void write(Frame frame) {
    if (!ended) {
      writer.accept(frame);
    }
  }

  void end(Status status) {
    if (!ended) {
      ended = true;
      ender.accept(status);
    }
  }
}
