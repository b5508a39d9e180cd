// check -- monitor => verified
// check -- bare => assertion

import dev.baton.monitor.Monitor;
import dev.baton.process.Processes;
import dev.baton.process.Task;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** What an action does to other constructs is part of its one step. */
public class TransferInAction {
  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Semaphore left = new Semaphore(2);
    Semaphore right = new Semaphore(0);
    Spec.invariant("two permits", () -> left.available() + right.available() == 2);
    Task<InterruptedException> transfer = () -> {
      left.acquire();
      right.release();
    };
    Processes.parfor(0, 2, i -> {
      if (args[0].equals("monitor")) monitor.run(transfer);
      else transfer.run();
    });
  }
}
