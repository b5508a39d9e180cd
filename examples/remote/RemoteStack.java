// check => verified
// run

import dev.baton.net.Machine;
import dev.baton.net.Node;
import dev.baton.net.Remotable;
import dev.baton.net.RemoteResource;
import dev.baton.resource.Capability;
import dev.baton.resource.Resource;

/** The SR lecture's stack, created on a new virtual machine, or on the node that an argument names. */
public class RemoteStack {
  record Stack(Capability<Integer, Void> push, Capability<Void, Integer> pop) {}

  static class StackBody extends Resource implements Remotable<Stack> {
    private final int[] store;
    private int top;

    StackBody(int size) {
      store = new int[size];
    }

    public Stack operations() {
      return new Stack(
          procedure("push", item -> { store[top++] = item; return null; }),
          procedure("pop", none -> store[--top]));
    }
  }

  public static void main(String[] args) throws Exception {
    try (Node node = Node.start()) {
      Machine machine = args.length == 0 ? node.startMachine(StackBody.class) : node.machineAt(args[0]);
      try (RemoteResource<Stack> resource = machine.create(StackBody.class, 10)) {
        Stack stack = resource.operations();
        stack.push().call(4);
        stack.push().call(37);
        int popped = stack.pop().call();
        System.out.println(popped);
        assert popped == 37;
      }
    }
  }
}
