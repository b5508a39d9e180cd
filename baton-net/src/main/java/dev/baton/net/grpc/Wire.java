package dev.baton.net.grpc;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.baton.net.link.Protocol;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import javax.net.ssl.SSLException;

/** The parts of link.proto that protoc does not generate. */
final class Wire {
  static final String SERVICE = "baton.net.v1.Links";

  static final MethodDescriptor<Frame, Frame> ATTACH =
      MethodDescriptor.<Frame, Frame>newBuilder()
          .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
          .setFullMethodName(MethodDescriptor.generateFullMethodName(SERVICE, "Attach"))
          .setRequestMarshaller(ProtoUtils.marshaller(Frame.getDefaultInstance()))
          .setResponseMarshaller(ProtoUtils.marshaller(Frame.getDefaultInstance()))
          .build();

  static final int LINK_ID_BYTES = 16;

  /** Frames asked of gRPC in advance. Each that comes is replaced at once. */
  static final int READ_AHEAD = 1_024;

  private Wire() {}

  static int cost(Entry entry) {
    return entry.getSerializedSize() + Settings.ENTRY_OVERHEAD;
  }

  /** The longest frame that a peer which keeps the rules can send. */
  static int maxFrameBytes(Settings settings) {
    return settings.maxMessageBytes() + 2 * Protocol.FRAME_COST;
  }

  /** How long a connection is silent before it is pinged. gRPC raises it to ten seconds. */
  static long keepAliveNanos(Settings settings) {
    return settings.deadlineNanos() / 3;
  }

  /** How long a ping may go unanswered before the connection counts as broken. */
  static long pingTimeoutNanos(Settings settings) {
    return settings.deadlineNanos() - keepAliveNanos(settings);
  }

  static Hello.Builder hello(Settings settings) {
    return Hello.newBuilder()
        .setWindow(settings.windowBytes())
        .setMaxMessageBytes(settings.maxMessageBytes());
  }

  static Frame frame(Protocol.Frame<Entry> frame) {
    return Frame.newBuilder()
        .setHeard(frame.heard())
        .setFirst(frame.first())
        .addAllEntries(frame.entries())
        .build();
  }

  /** Wraps an array that nobody will write to again. */
  static ByteString wrap(byte[] encoded) {
    return UnsafeByteOperations.unsafeWrap(encoded);
  }

  static Status status(Refusal refusal) {
    Status status =
        switch (refusal.kind()) {
          case UNKNOWN_PORT -> Status.NOT_FOUND;
          case CLOSED_PORT -> Status.FAILED_PRECONDITION;
          case INVALID -> Status.INVALID_ARGUMENT;
          case LIMIT -> Status.RESOURCE_EXHAUSTED;
        };
    // A character can take nine bytes in the trailers, which may have 8,192 in all.
    String reason = refusal.reason();
    return status.withDescription(reason.substring(0, Math.min(reason.length(), 700)));
  }

  /** Whether another stream might do better than one that ended so. */
  static boolean isTransient(Status status) {
    return switch (status.getCode()) {
      case UNAVAILABLE, CANCELLED, INTERNAL, UNKNOWN -> true;
      default -> false;
    };
  }

  /** Whether a stream ended because TLS did. */
  static boolean isTlsFailure(Status status) {
    for (Throwable cause = status.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof SSLException) {
        return true;
      }
    }
    return false;
  }

  static String describe(Status status) {
    String description = status.getDescription();
    String text = description == null ? status.getCode().name() : description;
    Throwable root = status.getCause();
    while (root != null && root.getCause() != null) {
      root = root.getCause();
    }
    // gRPC appends Netty's pipeline on a line of its own.
    text = text.split("\nChannel Pipeline", -1)[0];
    return Texts.printable(root == null ? text : text + " (" + root.getMessage() + ")");
  }
}
