// check -- 1 2 3 => verified
// check -- 1 two 3 => verified
// run -- 1 two 3

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import java.util.ArrayList;
import java.util.List;

/** Full channels slow the source down. A stage that fails tells both of its neighbours why. */
public class Pipeline {
  public static void main(String[] args) throws Exception {
    Channel<String> lines = Channel.bounded("lines", 1);
    Channel<Integer> numbers = Channel.bounded("numbers", 1);
    List<Object> output = new ArrayList<>();
    par(
        () -> {
          try (lines) {
            for (String line : args) lines.send(line);
          } catch (ChannelClosedException stopped) {
            assert stopped.getCause() instanceof NumberFormatException;
          }
        },
        () -> {
          try {
            lines.forEach(line -> numbers.send(Integer.parseInt(line)));
            numbers.close();
          } catch (NumberFormatException bad) {
            lines.fail(bad);
            numbers.fail(bad);
          }
        },
        () -> {
          try {
            numbers.forEach(output::add);
            assert output.size() == args.length;
          } catch (ChannelClosedException failed) {
            output.add("failed: " + failed.getCause().getMessage());
          }
        });
    System.out.println(output);
  }
}
