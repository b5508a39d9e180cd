// check -- flush => verified
// check -- hasty => assertion
// run -- flush

import dev.baton.channel.ReceivePort;
import dev.baton.net.Codec;
import dev.baton.net.Node;
import dev.baton.net.RemotePort;

/** Each link keeps its own order. Between two links there is none, unless the first is flushed. */
public class TwoLinks {
  public static void main(String[] args) throws Exception {
    try (Node here = Node.start(); Node there = Node.start()) {
      ReceivePort<String> in = there.publish("log", Codec.text());
      RemotePort<String> one = here.connect(there.address(), "log", Codec.text());
      RemotePort<String> other = here.connect(there.address(), "log", Codec.text());
      one.send("first");
      if (args.length == 0 || args[0].equals("flush")) one.flush();
      other.send("second");
      assert in.receive().equals("first");
      in.receive();
    }
  }
}
