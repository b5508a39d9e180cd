// check -- call => verified
// check -- send => race
// check -- queue => verified
// check -- unserved => deadlock
// run -- call
// run -- queue

import dev.baton.net.Node;
import dev.baton.net.Remotable;
import dev.baton.resource.Capability;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;

/** Sends to a procedure are processes, which may race. Sends that are accepted keep their order. */
public class RemoteCounter {
  record Counter(Capability<int[], Integer> add, Capability<int[], Integer> queue) {}

  static class Body extends Resource implements Remotable<Counter> {
    final Operation<int[], Integer> queue = operation("queue");
    int digits;

    Body(boolean serving) {
      if (serving) process("server", () -> { while (true) queue.accept(digit -> add(digit)); });
    }

    int add(int[] digit) {
      return digits = 10 * digits + digit[0];
    }

    public Counter operations() {
      return new Counter(procedure("add", this::add), queue);
    }
  }

  public static void main(String[] args) throws Exception {
    String how = args[0];
    try (Node node = Node.start()) {
      Counter counter = node.startMachine(Body.class).create(Body.class, how.equals("queue")).operations();
      Capability<int[], Integer> add = how.equals("call") || how.equals("send") ? counter.add() : counter.queue();
      int[] digit = {1};
      if (how.equals("call")) add.call(digit); else add.send(digit);
      digit[0] = 2;
      int sum = add.call(digit);
      assert sum == 12 || how.equals("send");
    }
  }
}
