// check -- 2 => verified
// check -- 1 => deadlock

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.resource.Operation;

/** One select serves a call and a message, exactly one in each round. */
public class AcceptOrReceive {
  static int sum;

  public static void main(String[] args) throws Exception {
    Operation<Integer, Integer> negate = new Operation<>();
    Channel<Integer> notes = Channel.synchronous();
    par(
        () -> { assert negate.call(1) == -1; },
        () -> notes.send(2),
        () -> {
          for (int round = 0; round < Integer.parseInt(args[0]); round++) {
            Select.first(
                notes.onReceive().then(n -> sum += n),
                negate.onAccept(n -> -n).then(n -> sum += n));
          }
        });
    assert sum == 3;
  }
}
