// check -- printed => deadlock
// check => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Ben-Ari, listing 7.1: algorithm 7.4 with a flag for the count of writers. As printed, the flag
// starts out set, so everybody waits for a writer that is not there.

final Monitor monitor = new Monitor(Signalling.URGENT_WAIT);
final Condition okToRead = monitor.newCondition("okToRead");
final Condition okToWrite = monitor.newCondition("okToWrite");
int readers;
boolean writing;

void startRead() throws InterruptedException {
  if (writing || !okToWrite.isEmpty()) okToRead.await();
  assert !writing;
  readers++;
  okToRead.signal();
}

void endRead() {
  if (--readers == 0) okToWrite.signal();
}

void startWrite() throws InterruptedException {
  if (writing || readers != 0) okToWrite.await();
  assert !writing && readers == 0;
  writing = true;
}

void endWrite() {
  writing = false;
  (okToRead.isEmpty() ? okToWrite : okToRead).signal();
}

void main(String[] args) throws Exception {
  writing = List.of(args).contains("printed");
  parfor(0, 3, i -> {
    while (true) {
      Spec.request();
      monitor.run(i < 2 ? this::startRead : this::startWrite);
      Spec.granted();
      monitor.run(i < 2 ? this::endRead : this::endWrite);
    }
  });
}
