// check -- agree => verified
// check -- alwaysEast => assertion

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;

/** Two selects that could meet on either channel meet on one, and agree which. */
public class CrossedSelects {
  public static void main(String[] args) throws Exception {
    Channel<String> east = Channel.synchronous();
    Channel<String> west = Channel.synchronous();
    String[] met = new String[2];
    par(
        () -> met[0] = Select.first(east.onSend("east").map(sent -> "east"), west.onReceive()),
        () -> met[1] = Select.first(west.onSend("west").map(sent -> "west"), east.onReceive()));
    assert met[0].equals(met[1]);
    assert args[0].equals("agree") || met[0].equals("east");
  }
}
