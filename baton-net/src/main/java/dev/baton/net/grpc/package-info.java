/** The transport that ships: gRPC streams and child JVMs. */
@NullMarked
package dev.baton.net.grpc;

import org.jspecify.annotations.NullMarked;
