// check -- port => verified
// check -- node => verified
// run -- port
// run -- node

import dev.baton.channel.Channel;
import dev.baton.net.Codec;
import dev.baton.net.LinkException;
import dev.baton.net.Node;
import dev.baton.net.RemotePort;
import java.util.ArrayList;
import java.util.List;

/** When the receiver closes its port or its node, each message is either heard or named. */
public class RefusedMessages {
  public static void main(String[] args) throws Exception {
    try (Node there = Node.start(); Node here = Node.builder().onFailure(loss -> {}).start()) {
      Channel<String> in = Channel.bounded(1);
      there.publish("in", Codec.text(), in);
      RemotePort<String> out = here.connect(there.address(), "in", Codec.text());
      out.send("a");
      out.send("b");
      if (args[0].equals("port")) in.close(); else there.close();

      List<Object> unconfirmed = List.of();
      try {
        out.flush();
      } catch (LinkException loss) {
        unconfirmed = loss.unconfirmed();
      }
      List<Object> all = new ArrayList<>();
      in.close();
      in.forEach(all::add);
      all.addAll(unconfirmed);
      assert all.equals(List.of("a", "b")) : all;
    }
  }
}
