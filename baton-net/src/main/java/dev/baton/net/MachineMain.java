package dev.baton.net;

import dev.baton.net.grpc.Parent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The program of a JVM that {@link Node#startMachine} starts. */
final class MachineMain {
  private MachineMain() {}

  static void main(String[] resourceClasses) throws IOException, InterruptedException {
    List<ResourceType> types = new ArrayList<>();
    for (String name : resourceClasses) {
      try {
        types.add(new ResourceType(Class.forName(name, false, MachineMain.class.getClassLoader())));
      } catch (ClassNotFoundException missing) {
        System.err.println("A new JVM cannot find " + name + ": compile it to a folder or a jar.");
        System.exit(1);
      }
    }
    Parent parent = new Parent();
    Node node = new Node(parent.readSettings(), types, null);
    parent.serve(node.address(), node::close);
  }
}
