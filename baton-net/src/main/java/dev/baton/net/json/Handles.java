package dev.baton.net.json;

/** Turns the ports and capabilities inside a message into names that other nodes can use. */
public interface Handles {
  /** Where a port or a capability is. */
  record Reference(String node, String name) {}

  Reference exportPort(Object port, Json messages);

  Object importPort(Reference reference, Json messages);

  Reference exportCapability(Object capability, Json arguments, Json results);

  Object importCapability(Reference reference, Json arguments, Json results);
}
