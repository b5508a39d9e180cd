package dev.baton.net.grpc;

import dev.baton.net.wire.Frame;
import io.grpc.Status;

/** One gRPC call, from either side. Used only under its link's lock; no method waits. */
interface Stream {
  /** Whether a frame would go out without piling up in gRPC. */
  boolean isReady();

  void write(Frame frame);

  void end(Status status);
}
