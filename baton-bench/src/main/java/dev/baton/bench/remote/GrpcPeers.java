package dev.baton.bench.remote;

import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.MethodType;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;

/**
 * What generated stubs do: a client stream that writes while gRPC says it is ready, and a blocking
 * unary call. The server only counts the messages, in its callback.
 */
final class GrpcPeers implements Peers {
  private static final MethodDescriptor<BytesValue, BytesValue> STREAM =
      method("Stream", MethodType.CLIENT_STREAMING);
  private static final MethodDescriptor<BytesValue, BytesValue> ECHO =
      method("Echo", MethodType.UNARY);

  private final BytesValue message = BytesValue.of(ByteString.copyFrom(new byte[MESSAGE_BYTES]));
  private final Server server;
  private final ManagedChannel channel;

  /** If {@code direct}, callbacks run on Netty's threads: fastest, but they must not wait. */
  GrpcPeers(boolean direct) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    NettyServerBuilder serving = NettyServerBuilder.forAddress(new InetSocketAddress(loopback, 0));
    serving.addService(
        ServerServiceDefinition.builder("Bench")
            .addMethod(STREAM, ServerCalls.asyncClientStreamingCall(Sink::new))
            .addMethod(ECHO, ServerCalls.asyncUnaryCall(GrpcPeers::reply))
            .build());
    server = (direct ? serving.directExecutor() : serving).build().start();
    NettyChannelBuilder calling =
        NettyChannelBuilder.forAddress(new InetSocketAddress(loopback, server.getPort()))
            .usePlaintext();
    channel = (direct ? calling.directExecutor() : calling).build();
  }

  private static MethodDescriptor<BytesValue, BytesValue> method(String name, MethodType type) {
    var marshaller = ProtoUtils.marshaller(BytesValue.getDefaultInstance());
    return MethodDescriptor.newBuilder(marshaller, marshaller)
        .setType(type)
        .setFullMethodName("Bench/" + name)
        .build();
  }

  private static void reply(BytesValue value, StreamObserver<BytesValue> caller) {
    caller.onNext(value);
    caller.onCompleted();
  }

  @Override
  public void stream(int count) throws InterruptedException {
    Source source = new Source();
    var stream =
        (ClientCallStreamObserver<BytesValue>)
            ClientCalls.asyncClientStreamingCall(
                channel.newCall(STREAM, CallOptions.DEFAULT), source);
    for (int i = 0; i < count; i++) {
      while (!stream.isReady()) {
        source.ready.acquire();
      }
      stream.onNext(message);
    }
    stream.onCompleted();
    source.ended.await();
    if (!source.answer.equals(Integer.toString(count))) {
      throw new IllegalStateException("the server answered " + source.answer);
    }
  }

  @Override
  public int call() {
    return ClientCalls.blockingUnaryCall(channel, ECHO, CallOptions.DEFAULT, message)
        .getValue()
        .size();
  }

  @Override
  public void close() {
    channel.shutdownNow();
    server.shutdownNow();
  }

  private static final class Source implements ClientResponseObserver<BytesValue, BytesValue> {
    final Semaphore ready = new Semaphore(0);
    final CountDownLatch ended = new CountDownLatch(1);
    String answer = "";

    @Override
    public void beforeStart(ClientCallStreamObserver<BytesValue> stream) {
      stream.setOnReadyHandler(ready::release);
    }

    @Override
    public void onNext(BytesValue count) {
      answer = count.getValue().toStringUtf8();
    }

    @Override
    public void onError(Throwable failure) {
      answer = failure.toString();
      ended.countDown();
    }

    @Override
    public void onCompleted() {
      ended.countDown();
    }
  }

  private static final class Sink implements StreamObserver<BytesValue> {
    private final StreamObserver<BytesValue> client;
    private int count;

    Sink(StreamObserver<BytesValue> client) {
      this.client = client;
    }

    @Override
    public void onNext(BytesValue value) {
      count++;
    }

    @Override
    public void onError(Throwable failure) {
      // The client has gone, and sees the same failure.
    }

    @Override
    public void onCompleted() {
      reply(BytesValue.of(ByteString.copyFromUtf8(Integer.toString(count))), client);
    }
  }
}
