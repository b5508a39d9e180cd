// check -- once => verified
// check -- neverThrows => assertion
// check -- alwaysThrows => assertion

import static dev.baton.process.Processes.spawn;

import dev.baton.channel.Channel;
import dev.baton.process.Spawned;

/** A receive that races an interrupt may go either way, but the message is never lost. */
public class InterruptedReceive {
  static boolean received;

  public static void main(String[] args) throws Exception {
    Channel<String> channel = Channel.unbounded();
    Spawned receiver = spawn(() -> received = channel.receive() != null);
    receiver.interrupt();
    channel.send("message");
    receiver.join();
    assert received != channel.tryReceive().isReceived();
    assert !args[0].equals("neverThrows") || received;
    assert !args[0].equals("alwaysThrows") || !received;
  }
}
