// check --waiting fifo -- channel => verified
// check -- queue => starvation
// check -- lock => verified

import dev.baton.channel.Channel;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.ReadersWritersLock;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** A token in a channel goes round in order. In the JDK's unfair queue one taker can keep it. */
public class ChannelLine {
  public static void main(String[] args) throws Exception {
    Channel<String> channel = Channel.bounded(1);
    BlockingQueue<String> queue = new ArrayBlockingQueue<>(1);
    ReadersWritersLock lock = new ReadersWritersLock();
    channel.send("token");
    queue.put("token");
    Processes.parfor(0, 2, i -> {
      while (true) {
        Spec.request();
        switch (args[0]) {
          case "channel" -> channel.receive();
          case "queue" -> queue.take();
          default -> lock.startWrite();
        }
        Spec.critical();
        switch (args[0]) {
          case "channel" -> channel.send("token");
          case "queue" -> queue.put("token");
          default -> lock.endWrite();
        }
      }
    });
  }
}
