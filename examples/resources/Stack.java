// check => verified
// run

import dev.baton.resource.Capability;
import dev.baton.resource.Resource;

/** The SR lecture's stack resource: each instance has its own store, behind two procedures. */
public class Stack extends Resource {
  enum Status { OK, OVERFLOW, UNDERFLOW }

  record Popped(Status status, int item) {}

  final Capability<Integer, Status> push;
  final Capability<Void, Popped> pop;
  private int top;

  Stack(int size) {
    int[] store = new int[size];
    push = procedure("push", item -> {
      if (top == size) return Status.OVERFLOW;
      store[top++] = item;
      return Status.OK;
    });
    pop = procedure("pop", none ->
        top == 0 ? new Popped(Status.UNDERFLOW, 0) : new Popped(Status.OK, store[--top]));
  }

  public static void main(String[] args) throws Exception {
    try (Stack small = create(new Stack(1)); Stack large = create(new Stack(20))) {
      large.push.call(4);
      large.push.call(37);
      small.push.call(98);
      Status second = small.push.call(99);
      assert second == Status.OVERFLOW;
      System.out.println(large.pop.call());
      System.out.println(small.pop.call());
      Popped nothing = small.pop.call();
      assert nothing.status() == Status.UNDERFLOW;
    }
  }
}
