package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Attaches to a replay through the interface that IDEs use. */
@ExtendWith(Installation.class)
@Timeout(300)
class DebuggerIT {
  private static final Path REPLAYS = Project.ROOT.resolve("baton-cli/src/test/resources/replay");
  private static final int LINE_THAT_WRITES = 17;

  @Test
  void aBreakpointInAReplayShowsTheLocalsOfTheFaultyRun(@TempDir Path folder) throws Exception {
    int port = freePort();
    String line = "baton check --replay '%s/tally-v1.replay' --debug %d '%1$s/Tally.java'";
    try (Shell shell = new Shell(folder, Installation.with(line.formatted(REPLAYS, port)))) {
      shell.awaitOutput("waiting for a debugger on 127.0.0.1:" + port);

      assertThat(valuesAtTheBreakpoint(attach(port))).containsExactly("0", "0");
      assertThat(shell.end().out()).startsWith("assertion: ");
    }
  }

  private static List<String> valuesAtTheBreakpoint(VirtualMachine jvm) throws Exception {
    ClassPrepareRequest loading = jvm.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("Tally");
    loading.enable();
    List<String> values = new ArrayList<>();
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof ClassPrepareEvent loaded) {
          var line = loaded.referenceType().locationsOfLine(LINE_THAT_WRITES).getFirst();
          jvm.eventRequestManager().createBreakpointRequest(line).enable();
        } else if (event instanceof BreakpointEvent stop) {
          StackFrame frame = stop.thread().frame(0);
          values.add(frame.getValue(frame.visibleVariableByName("seen")).toString());
        } else if (event instanceof VMDisconnectEvent) {
          return values;
        }
      }
      events.resume();
    }
  }

  private static VirtualMachine attach(int port) throws Exception {
    AttachingConnector connector =
        Bootstrap.virtualMachineManager().attachingConnectors().stream()
            .filter(candidate -> candidate.name().equals("com.sun.jdi.SocketAttach"))
            .findFirst()
            .orElseThrow();
    var arguments = connector.defaultArguments();
    arguments.get("hostname").setValue("127.0.0.1");
    arguments.get("port").setValue(Integer.toString(port));
    while (true) {
      try {
        return connector.attach(arguments);
      } catch (ConnectException notYetListening) {
        Thread.sleep(50);
      }
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
