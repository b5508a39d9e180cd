// check -- timeout => verified
// check -- interrupt => verified
// run -- timeout
// run -- interrupt

import dev.baton.channel.ReceivePort;
import dev.baton.net.Codec;
import dev.baton.net.Node;
import dev.baton.process.Processes;
import dev.baton.process.Spawned;
import dev.baton.resource.Capability;
import dev.baton.resource.Operation;
import dev.baton.spec.Spec;
import java.time.Duration;

/** A remote call that gives up was not served, and one that was served does not give up. */
public class WithdrawnCall {
  record Offer(Capability<Integer, Integer> twice) {}

  static boolean answered;

  public static void main(String[] args) throws Exception {
    try (Node server = Node.start(); Node client = Node.start()) {
      Operation<Integer, Integer> operation = new Operation<>("twice");
      ReceivePort<Offer> offers = client.publish("offers", Codec.json(Offer.class));
      server.connect(client.address(), "offers", Codec.json(Offer.class)).send(new Offer(operation));
      Capability<Integer, Integer> twice = offers.receive().twice();

      boolean timed = args[0].equals("timeout");
      Spawned caller = Processes.spawn("caller", () ->
          answered = timed ? twice.tryCall(2, Duration.ofMillis(200)).isServed() : twice.call(2) == 4);
      if (!timed) caller.interrupt();
      boolean served = operation.tryAccept(n -> 2 * n, Duration.ofMillis(200)).isServed();
      caller.join();
      Spec.outcome(served);
      assert served == answered && operation.count() == 0;
    }
  }
}
