/** Remote ports and calls beside bare gRPC. Both ends are in one JVM, and talk over loopback. */
@org.jspecify.annotations.NullMarked
package dev.baton.bench.remote;
