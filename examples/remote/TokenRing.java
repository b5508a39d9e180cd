// run

import dev.baton.channel.Channel;
import dev.baton.channel.SendPort;
import dev.baton.net.Node;
import dev.baton.net.Remotable;
import dev.baton.resource.Capability;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Mutual exclusion with a token ring (thesis 4.6.3), a station on each of three JVMs. The token goes
 * one way round, and requests for it the other. Arguments: the stations, and the turns of each.
 */
public class TokenRing {
  enum Message { TOKEN, CLIENT_REQUEST, SERVER_REQUEST }

  record Neighbours(SendPort<Message> previous, SendPort<Message> next) {}

  record Ports(SendPort<Message> inbox, SendPort<Neighbours> neighbours) {}

  static class Station extends Resource implements Remotable<Ports> {
    final Channel<Message> inbox = Channel.unbounded("inbox");
    final Channel<Message> toClient = Channel.unbounded("to client");
    final Channel<Neighbours> neighbours = Channel.unbounded("neighbours");

    Station(boolean first, int turns, Capability<Integer, Integer> room, SendPort<Boolean> done) {
      process("server", () -> serve(first, neighbours.receive()));
      process("client", () -> {
        boolean alone = true;
        for (int turn = 0; turn < turns; turn++) {
          inbox.send(Message.CLIENT_REQUEST);
          toClient.receive();
          alone &= room.call(+1) == 1;
          alone &= room.call(-1) == 0;
          inbox.send(Message.TOKEN);
        }
        done.send(alone);
      });
    }

    void serve(boolean token, Neighbours ring) throws InterruptedException {
      boolean clientWaits = false, nextWaits = false, expected = false;
      while (true) {
        switch (inbox.receive()) {
          case CLIENT_REQUEST -> clientWaits = true;
          case SERVER_REQUEST -> nextWaits = true;
          case TOKEN -> { token = true; expected = false; }
        }
        if (token && clientWaits) {
          token = clientWaits = false;
          expected = true;
          toClient.send(Message.TOKEN);
        } else if (token && nextWaits) {
          token = nextWaits = false;
          ring.next().send(Message.TOKEN);
        } else if (!token && !expected && (clientWaits || nextWaits)) {
          expected = true;
          ring.previous().send(Message.SERVER_REQUEST);
        }
      }
    }

    public Ports operations() {
      return new Ports(inbox, neighbours);
    }
  }

  public static void main(String[] args) throws Exception {
    int size = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    int turns = args.length > 1 ? Integer.parseInt(args[1]) : 100;
    AtomicInteger inside = new AtomicInteger();
    Capability<Integer, Integer> room = Operation.procedure("room", inside::addAndGet);
    Channel<Boolean> done = Channel.unbounded("done");

    try (Node node = Node.start(); Station own = Resource.create(new Station(true, turns, room, done))) {
      Ports[] ring = new Ports[size];
      ring[0] = own.operations();
      for (int i = 1; i < size; i++) {
        ring[i] = node.startMachine(Station.class).create(Station.class, false, turns, room, done).operations();
      }
      for (int i = 0; i < size; i++) {
        ring[i].neighbours().send(new Neighbours(ring[(i + size - 1) % size].inbox(), ring[(i + 1) % size].inbox()));
      }
      for (int i = 0; i < size; i++) {
        boolean alone = done.receive();
        assert alone : "two clients were in the room at once";
      }
    }
    System.out.println(size + " stations took " + turns + " turns each, one at a time.");
  }
}
