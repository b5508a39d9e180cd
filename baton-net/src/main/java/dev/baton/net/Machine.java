package dev.baton.net;

import static java.util.Objects.requireNonNull;

import dev.baton.net.json.Handles.Reference;
import dev.baton.net.json.Json;
import dev.baton.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Another node, as a place to create resources: SR's virtual machine. {@link Node#startMachine}
 * starts one in a new JVM, and {@link Node#machineAt} names one that is running.
 */
public final class Machine implements AutoCloseable {
  private final Switchboard node;
  private final String address;
  private final Runnable stop;

  Machine(Switchboard node, String address, Runnable stop) {
    this.node = node;
    this.address = address;
    this.stop = stop;
  }

  /**
   * Where the machine's node listens.
   *
   * @return {@code host:port}
   */
  public String address() {
    return address;
  }

  /**
   * Creates a resource there, and waits until its constructor has ended.
   *
   * @param <S> the type of its operations
   * @param <T> its class
   * @param type a class that was registered with the machine's node
   * @param arguments for the constructor, which gets copies
   * @return the resource
   * @throws IllegalArgumentException if the class is unfit, or the arguments do not fit it
   * @throws dev.baton.resource.OperationFailedException if the constructor throws
   * @throws LinkException if the machine cannot be reached, or the class is not registered there
   * @throws InterruptedException if the caller is interrupted, and nothing was created
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The forms of the result were made from S.
  public <S extends @Nullable Object, T extends Resource & Remotable<S>> RemoteResource<S> create(
      Class<T> type, @Nullable Object... arguments) throws InterruptedException {
    ResourceType form = new ResourceType(type);
    form.checkArguments(requireNonNull(arguments, "arguments"));
    Reference creator = new Reference(address, form.operation());
    Object[] created =
        new RemoteCapability<Object, Object[]>(node, creator, form.arguments(), form.results())
            .call(arguments);
    Json nothing = Json.of(Void.class);
    Reference destroyer = new Reference(address, (String) created[1]);
    return new RemoteResource<>(
        (S) created[0], new RemoteCapability<>(node, destroyer, nothing, nothing));
  }

  /**
   * If this node started the machine, closes its node, which destroys its resources, and waits
   * until its JVM has ended. A machine that was already running is left alone.
   */
  @Override
  public void close() {
    stop.run();
  }

  @Override
  public String toString() {
    return "Machine " + address;
  }
}
