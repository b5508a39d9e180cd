// check -- buffered => verified
// check -- synchronous => deadlock
// run

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import java.time.Duration;

/** A client that gives up leaves its server waiting for ever, unless the reply has a buffer. */
public class LateReply {
  public static void main(String[] args) throws Exception {
    boolean buffered = args.length == 0 || args[0].equals("buffered");
    Channel<Integer> reply = buffered ? Channel.bounded(1) : Channel.synchronous();
    par(
        () -> reply.send(42),
        () -> {
          String answer = Select.first(
              reply.onReceive().map(n -> "the answer is " + n),
              Select.timeout(Duration.ofSeconds(1)).map(none -> "no answer"));
          System.out.println(answer);
        });
  }
}
