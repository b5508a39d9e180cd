// check => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.channel.Select;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import java.util.LinkedList;
import java.util.Queue;

/** A bounded buffer as a server: only its own process touches the items, so it needs no lock. */
public class RendezvousBuffer extends Resource {
  final Operation<Integer, Void> put = operation("put");
  final Operation<Void, Integer> take = operation("take");

  RendezvousBuffer(int size) {
    process("server", () -> {
      Queue<Integer> items = new LinkedList<>();
      while (true) {
        Select.first(
            put.onReceive().when(items.size() < size).then(items::add),
            take.onAccept(none -> items.remove()).when(!items.isEmpty()));
      }
    });
  }

  public static void main(String[] args) throws Exception {
    try (RendezvousBuffer buffer = create(new RendezvousBuffer(2))) {
      par(
          () -> { for (int i = 0; i < 3; i++) buffer.put.call(i); },
          () -> {
            for (int i = 0; i < 3; i++) {
              int item = buffer.take.call();
              assert item == i;
            }
          });
    }
  }
}
