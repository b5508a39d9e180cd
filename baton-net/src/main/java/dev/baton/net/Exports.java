package dev.baton.net;

import dev.baton.net.link.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names by which other nodes reach this one's ports and operations. Nobody can tell who still
 * knows a name, so it is kept until its port is closed or its resource destroyed.
 */
final class Exports {
  /**
   * What a name stands for.
   *
   * @param original the program's port or capability
   * @param signature the types that it was exported with
   * @param server its {@link InChannel} or {@link Service}
   */
  record Export(Object original, String signature, Object server, BooleanSupplier isDead) {}

  /** Equal ports, such as two views of one channel, share a name and so a link. */
  private record Key(Object original, String signature) {}

  private static final int FIRST_SWEEP = 64;

  private final Object lock;
  private final int limit;
  private final Map<String, Export> byName = new HashMap<>();
  private final Map<Key, String> names = new HashMap<>();
  private int sweepAt = FIRST_SWEEP;

  Exports(Settings settings, Object lock) {
    this.lock = lock;
    limit = settings.maxExports();
  }

  @Nullable Export find(String name) {
    synchronized (lock) {
      return byName.get(name);
    }
  }

  /** Adds an export under a name that the program chose. */
  void put(String name, Export export) {
    synchronized (lock) {
      Export earlier = byName.get(name);
      if (earlier != null && !earlier.isDead().getAsBoolean()) {
        throw new IllegalStateException(
            "a port named '" + name + "' is published and open: close it, or choose another name");
      }
      makeRoom();
      byName.put(name, export);
    }
  }

  /** Adds an export under a fresh name, unless its original has one for the same types. */
  String add(Export export, Supplier<String> freshName) {
    synchronized (lock) {
      Key key = new Key(export.original(), export.signature());
      String name = names.get(key);
      if (name == null) {
        makeRoom();
        name = freshName.get();
        byName.put(name, export);
        names.put(key, name);
      }
      return name;
    }
  }

  private void makeRoom() {
    if (byName.size() >= Math.min(sweepAt, limit)) {
      byName.values().removeIf(export -> export.isDead().getAsBoolean());
      names.values().removeIf(name -> !byName.containsKey(name));
      sweepAt = Math.max(FIRST_SWEEP, 2 * byName.size());
    }
    if (byName.size() >= limit) {
      throw new IllegalStateException(
          "the node is at its limit of "
              + limit
              + " exported ports and operations (maxExports):"
              + " close the ports and destroy the resources that are done with");
    }
  }
}
