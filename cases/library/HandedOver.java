// check -- semaphore before => verified
// check -- semaphore after => race
// check -- channel before => verified
// check -- channel after => race
// check -- single before => verified
// check -- single after => race

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.sync.Semaphore;
import dev.baton.sync.Single;

/** A hand-over publishes what was written before it, and not what is written after it. */
public class HandedOver {
  static int data;

  public static void main(String[] args) throws Exception {
    Semaphore semaphore = new Semaphore(0);
    Channel<String> channel = Channel.synchronous();
    Single<String> single = new Single<>();
    boolean before = args[1].equals("before");
    par(
        () -> {
          if (before) data = 1;
          switch (args[0]) {
            case "semaphore" -> semaphore.release();
            case "channel" -> channel.send("go");
            default -> single.set("go");
          }
          if (!before) data = 1;
        },
        () -> {
          switch (args[0]) {
            case "semaphore" -> semaphore.acquire();
            case "channel" -> channel.receive();
            default -> single.get();
          }
          assert data == 1 || !before;
        });
  }
}
