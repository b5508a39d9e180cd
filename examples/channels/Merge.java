// check => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceiveResult;
import dev.baton.channel.Select;
import dev.baton.channel.SendPort;

/** A fair select merges two channels, and a guard drops each one when it closes. */
public class Merge {
  static boolean oddOpen = true;
  static boolean evenOpen = true;
  static int sum;

  public static void main(String[] args) throws Exception {
    Channel<Integer> odd = Channel.synchronous();
    Channel<Integer> even = Channel.synchronous();
    par(() -> sendAll(odd, 1), () -> sendAll(even, 2, 4, 6), () -> {
      Select select = Select.fair();
      while (oddOpen || evenOpen) {
        select.choose(
            odd.onReceiveOrClosed().when(oddOpen).then(next -> oddOpen = add(next)),
            even.onReceiveOrClosed().when(evenOpen).then(next -> evenOpen = add(next)));
      }
    });
    assert sum == 13;
    System.out.println(sum);
  }

  static void sendAll(SendPort<Integer> out, int... numbers) throws InterruptedException {
    for (int number : numbers) out.send(number);
    out.close();
  }

  static boolean add(ReceiveResult<Integer> next) {
    if (next.isReceived()) sum += next.message();
    return next.isReceived();
  }
}
