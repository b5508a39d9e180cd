// check --terminates => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// Sivilotti's thesis, 3.6.3. The signaller goes on, so whoever it wakes must test again. The
// listing signals from a parallel block; in Baton only the process that is inside may signal.

class Controller extends Monitor {
  final Condition okToRead = newCondition("okToRead"), okToWrite = newCondition("okToWrite");
  int readers, writers;

  void requestRead() throws InterruptedException {
    enter();
    while (writers > 0) okToRead.await();
    okToRead.signal();
    readers++;
    leave();
  }

  void releaseRead() throws InterruptedException {
    enter();
    if (--readers == 0) okToWrite.signal();
    leave();
  }

  void requestWrite() throws InterruptedException {
    enter();
    while (readers > 0 || writers > 0) okToWrite.await();
    writers++;
    leave();
  }

  void releaseWrite() throws InterruptedException {
    enter();
    writers--;
    okToWrite.signal();
    okToRead.signal();
    leave();
  }
}

int version; // A plain field: a write beside any other access would be a race.

void main() throws Exception {
  var controller = new Controller();
  parfor(0, 4, i -> {
    if (i < 2) {
      controller.requestRead();
      IO.println("read version " + version);
      controller.releaseRead();
    } else {
      controller.requestWrite();
      version++;
      controller.releaseWrite();
    }
  });
  assert version == 2;
}
