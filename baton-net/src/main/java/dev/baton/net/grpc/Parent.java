package dev.baton.net.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.net.link.Address;
import dev.baton.net.link.Settings;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;

/**
 * What a child JVM knows of its parent: a pipe, on standard input. The settings come first. One
 * more byte asks the child to close; the end of the pipe means that the parent has died, however it
 * did. Both JVMs run the same classes, so this format is promised to nobody.
 */
public final class Parent {
  static final String READY = "baton-net child listens at ";

  /** How long an orphan may take over its final code. */
  private static final Duration ORPHAN_GRACE = Duration.ofSeconds(2);

  private final DataInputStream pipe = new DataInputStream(System.in);

  /** Takes standard input away from the program. */
  public Parent() {
    System.setIn(InputStream.nullInputStream());
  }

  /** Reads what {@link #writeSettings} wrote. */
  public Settings readSettings() throws IOException {
    return new Settings(
        Address.parse(pipe.readUTF()),
        pipe.readBoolean() ? Address.parse(pipe.readUTF()) : null,
        pipe.readBoolean() ? new Settings.Tls(readPath(), readPath(), readPath()) : null,
        pipe.readInt(),
        pipe.readInt(),
        pipe.readInt(),
        pipe.readInt(),
        pipe.readInt(),
        pipe.readInt(),
        pipe.readInt(),
        pipe.readLong());
  }

  /** Gives the parent the node's address, waits until the node should close, and ends the JVM. */
  public void serve(String address, Runnable close) throws IOException, InterruptedException {
    System.out.write((READY + address + "\n").getBytes(UTF_8));
    System.out.flush();
    pipe.read();
    Thread.ofPlatform()
        .name("baton-net-close")
        .start(
            () -> {
              try {
                close.run();
              } finally {
                System.exit(0);
              }
            });
    // The parent keeps the pipe open for as long as it waits.
    pipe.transferTo(OutputStream.nullOutputStream());
    Thread.sleep(ORPHAN_GRACE);
    Runtime.getRuntime().halt(1);
  }

  static void writeSettings(Settings settings, OutputStream child) throws IOException {
    DataOutputStream out = new DataOutputStream(child);
    out.writeUTF(settings.listen().toString());
    Address advertised = settings.advertised();
    out.writeBoolean(advertised != null);
    if (advertised != null) {
      out.writeUTF(advertised.toString());
    }
    Settings.Tls tls = settings.tls();
    out.writeBoolean(tls != null);
    if (tls != null) {
      out.writeUTF(tls.certificate().toString());
      out.writeUTF(tls.key().toString());
      out.writeUTF(tls.trusted().toString());
    }
    out.writeInt(settings.maxMessageBytes());
    out.writeInt(settings.bufferMessages());
    out.writeInt(settings.windowBytes());
    out.writeInt(settings.maxConnections());
    out.writeInt(settings.maxLinks());
    out.writeInt(settings.maxCalls());
    out.writeInt(settings.maxExports());
    out.writeLong(settings.deadlineNanos());
    out.flush();
  }

  static void askToClose(OutputStream child) {
    try {
      child.write(0);
      child.flush();
    } catch (IOException alreadyGone) {
      // A child that has died needs no asking.
    }
  }

  private Path readPath() throws IOException {
    return Path.of(pipe.readUTF());
  }
}
