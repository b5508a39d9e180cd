// check -- 0 => verified
// check -- 1 => verified

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import java.time.Duration;

/** Each send is wholly before a close or wholly after it, in whatever form it is made. */
public class CloseWhileSending {
  public static void main(String[] args) throws Exception {
    Channel<Integer> channel = args[0].equals("0") ? Channel.synchronous() : Channel.bounded(1);
    boolean[] sent = new boolean[2];
    boolean[] received = new boolean[2];
    par(
        () -> sent[0] = channel.trySend(0, Duration.ofSeconds(1)).isSent(),
        () -> sent[1] = Select.first(channel.onSendOrClosed(1)).isSent(),
        () -> channel.forEach(i -> received[i] = true),
        channel::close);
    assert sent[0] == received[0] && sent[1] == received[1];
  }
}
