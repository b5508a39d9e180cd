// check -- now => assertion
// check -- timed => assertion
// check -- waiting => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Monitor;

// An attempt to enter can fail, however short the other operation is.

void main(String[] args) throws Exception {
  Monitor monitor = new Monitor();
  parfor(0, 2, _ -> {
    boolean entered = switch (args[0]) {
      case "now" -> monitor.tryRun(() -> {});
      case "timed" -> monitor.tryRun(() -> {}, Duration.ofHours(1));
      default -> monitor.call(() -> true);
    };
    assert entered;
  });
}
