// check => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import java.util.ArrayDeque;

/** A bounded buffer as a process: it offers to receive unless full, and to send unless empty. */
public class BufferProcess {
  public static void main(String[] args) throws Exception {
    int count = 4;
    Channel<Integer> in = Channel.synchronous();
    Channel<Integer> out = Channel.synchronous();
    par(
        () -> { for (int i = 0; i < count; i++) in.send(i); },
        () -> {
          ArrayDeque<Integer> held = new ArrayDeque<>();
          for (int step = 0; step < 2 * count; step++) {
            Select.first(
                in.onReceive().when(held.size() < 2).then(held::add),
                out.onSend(held.peek()).when(!held.isEmpty()).thenRun(held::remove));
          }
        },
        () -> {
          for (int i = 0; i < count; i++) {
            int next = out.receive();
            assert next == i;
            System.out.println(next);
          }
        });
  }
}
