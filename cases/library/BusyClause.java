// check -- fair => verified
// check -- first => starvation

import static dev.baton.process.Processes.parfor;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.spec.Spec;
import java.util.List;

/** A select by priority can pass a later clause over for ever; a fair one cannot. */
public class BusyClause {
  public static void main(String[] args) throws Exception {
    List<Channel<Integer>> lines = List.of(Channel.synchronous(), Channel.synchronous());
    var clauses = List.of(lines.get(0).onReceive(), lines.get(1).onReceive());
    boolean fair = args[0].equals("fair");
    parfor(0, 3, i -> {
      Select select = Select.fair();
      while (true) {
        if (i < 2) {
          Spec.request();
          lines.get(i).send(i);
          Spec.granted();
        } else if (fair) {
          select.choose(clauses);
        } else {
          Select.first(clauses);
        }
      }
    });
  }
}
