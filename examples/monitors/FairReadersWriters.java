// check => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Ben-Ari, algorithm 7.4, with what section 7.7 proves of it. A waiting writer holds new readers
// back, and a writer that ends lets all waiting readers in. So nobody starves.

final Monitor monitor = new Monitor(Signalling.URGENT_WAIT);
final Condition okToRead = monitor.newCondition("okToRead");
final Condition okToWrite = monitor.newCondition("okToWrite");
int readers;
int writers;

void startRead() throws InterruptedException {
  if (writers != 0 || !okToWrite.isEmpty()) okToRead.await();
  readers++;
  okToRead.signal();
}

void endRead() {
  if (--readers == 0) okToWrite.signal();
}

void startWrite() throws InterruptedException {
  if (writers != 0 || readers != 0) okToWrite.await();
  writers++;
}

void endWrite() {
  writers--;
  (okToRead.isEmpty() ? okToWrite : okToRead).signal();
}

void main() throws Exception {
  Spec.invariant("lemma 7.1", () -> readers >= 0 && writers >= 0);
  Spec.invariant("theorem 7.2", () -> writers == 0 || writers == 1 && readers == 0);
  Spec.invariant("lemma 7.3, readers",
      () -> okToRead.isEmpty() || writers != 0 || !okToWrite.isEmpty());
  Spec.invariant("lemma 7.3, writers", () -> okToWrite.isEmpty() || readers != 0 || writers != 0);
  parfor(0, 4, i -> {
    while (true) {
      Spec.request();
      monitor.run(i < 2 ? this::startRead : this::startWrite);
      Spec.granted();
      monitor.run(i < 2 ? this::endRead : this::endWrite);
    }
  });
}
