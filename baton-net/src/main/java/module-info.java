/** Ports, capabilities and resources across JVMs. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // gRPC and protobuf.
module dev.baton.net {
  requires transitive com.google.protobuf;
  requires transitive dev.baton.core;
  requires com.google.common; // For gRPC, which as an automatic module cannot ask for it.
  requires com.google.gson;
  requires io.grpc;
  requires io.grpc.netty.shaded;
  requires io.grpc.protobuf;
  requires static org.jspecify;

  exports dev.baton.net;
}
