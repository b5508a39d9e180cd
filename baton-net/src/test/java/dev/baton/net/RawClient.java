package dev.baton.net;

import com.google.protobuf.ByteString;
import dev.baton.channel.Channel;
import dev.baton.net.link.Address;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import dev.baton.sync.Single;
import io.grpc.CallOptions;
import io.grpc.ChannelCredentials;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.protobuf.ProtoUtils;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.UUID;

/** One bare stream to a node of a test, on which any frame can be written. */
final class RawClient implements AutoCloseable {
  private static final MethodDescriptor<Frame, Frame> ATTACH =
      MethodDescriptor.newBuilder(
              ProtoUtils.marshaller(Frame.getDefaultInstance()),
              ProtoUtils.marshaller(Frame.getDefaultInstance()))
          .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
          .setFullMethodName("baton.net.v1.Links/Attach")
          .build();

  final Channel<Frame> frames = Channel.unbounded();
  final Single<Status> status = new Single<>();
  final ClientCall<Frame, Frame> call;
  private final ManagedChannel channel;

  RawClient(Node node, ChannelCredentials credentials) {
    int port = Address.parse(node.address()).port();
    channel =
        NettyChannelBuilder.forAddress(
                new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), port), credentials)
            .build();
    call = channel.newCall(ATTACH, CallOptions.DEFAULT);
    call.start(
        new ClientCall.Listener<>() {
          @Override
          public void onMessage(Frame frame) {
            frames.trySend(frame);
          }

          @Override
          public void onClose(Status ending, Metadata trailers) {
            frames.close();
            status.set(ending);
          }
        },
        new Metadata());
    call.request(Integer.MAX_VALUE);
  }

  /** The hello of a new link. */
  static Hello.Builder hello(String port) {
    return Hello.newBuilder()
        .setLink(ByteString.copyFromUtf8(UUID.randomUUID().toString().substring(0, 16)))
        .setPort(port)
        .setWindow(1 << 20)
        .setMaxMessageBytes(1 << 20);
  }

  static Entry message(String text) {
    return Entry.newBuilder().setMessage(ByteString.copyFromUtf8(text)).build();
  }

  RawClient greet(Hello.Builder hello) {
    return write(Frame.newBuilder().setHello(hello));
  }

  RawClient write(Frame.Builder frame) {
    call.sendMessage(frame.build());
    return this;
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }
}
