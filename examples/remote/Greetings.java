// check => verified
// run

import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendPort;
import dev.baton.net.Codec;
import dev.baton.net.Node;
import java.util.ArrayList;
import java.util.List;

/** A port with its two ends on two nodes. They share a JVM here, and need not. */
public class Greetings {
  public static void main(String[] args) throws Exception {
    try (Node here = Node.start(); Node there = Node.start()) {
      ReceivePort<String> in = there.publish("words", Codec.text());

      try (SendPort<String> out = here.connect(there.address(), "words", Codec.text())) {
        out.send("hello");
        out.send("world");
      }

      List<String> heard = new ArrayList<>();
      in.forEach(heard::add);
      System.out.println(heard);
      assert heard.equals(List.of("hello", "world"));
    }
  }
}
