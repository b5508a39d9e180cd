package dev.baton.net.memory;

import dev.baton.net.link.Host;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport;

/** Takes the place of {@code dev.baton.net.Transports} under the checker: see models.properties. */
public final class MemoryTransports {
  private MemoryTransports() {}

  public static Transport create(Settings settings, Host host) {
    return new MemoryTransport(settings, host);
  }

  /** With one lock for all nodes and their network, to open a link is one step and not six. */
  public static Object tableLock() {
    return MemoryTransport.lock();
  }
}
