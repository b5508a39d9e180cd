package dev.baton.net;

import dev.baton.net.json.Json;
import dev.baton.net.link.Texts;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The resources that other nodes have created on this one. */
final class Residents {
  private final Switchboard node;

  // Guarded by this. Oldest first.
  private final List<Resource> resources = new ArrayList<>();
  private boolean closed;

  Residents(Switchboard node, List<ResourceType> types) {
    this.node = node;
    for (ResourceType type : types) {
      Operation<@Nullable Object[], @Nullable Object[]> creator =
          Operation.procedure(type.operation(), arguments -> create(type, arguments));
      node.offer(type.operation(), creator, type.arguments(), type.results());
    }
  }

  private @Nullable Object[] create(ResourceType type, @Nullable Object[] arguments)
      throws Exception {
    Resource resource = type.create(arguments);
    boolean admitted = false;
    try {
      Object operations = ((Remotable<?>) resource).operations();
      Json nothing = Json.of(Void.class);
      Operation<@Nullable Void, @Nullable Void> destroyer =
          Operation.procedure("destroy", unused -> destroy(resource));
      String name = node.offer(destroyer, nothing, nothing, resource::isDestroyed);
      @Nullable Object[] created = {operations, name};
      // If the creator could not be given this, nobody could destroy the resource.
      type.results().write(created, node);
      admit(resource);
      admitted = true;
      return created;
    } finally {
      if (!admitted) {
        resource.destroy();
      }
    }
  }

  private synchronized void admit(Resource resource) {
    if (closed) {
      throw new IllegalStateException("the node is closing");
    }
    resources.removeIf(Resource::isDestroyed);
    resources.add(resource);
  }

  private static @Nullable Void destroy(Resource resource) {
    resource.destroy();
    return null;
  }

  /** Destroys all, the newest first, and lets no more be created. */
  void close() {
    List<Resource> all;
    synchronized (this) {
      closed = true;
      all = new ArrayList<>(resources);
    }
    for (Resource resource : all.reversed()) {
      try {
        resource.destroy();
      } catch (CompletionException failure) {
        node.transport().warn(Texts.reason(failure));
      }
    }
  }
}
