// check -- READERS_FIRST 2 1 => starvation
// check -- WRITERS_FIRST 1 2 => starvation
// check -- TWO_WRITES 2 2 => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Ben-Ari, exercise 7.4. Each policy's rule is asserted. The first starves a writer, the second a
// reader, and the third nobody. Arguments: policy, readers, writers.

enum Policy { READERS_FIRST, WRITERS_FIRST, TWO_WRITES }

final Monitor monitor = new Monitor(Signalling.URGENT_WAIT);
final Condition okToRead = monitor.newCondition("okToRead");
final Condition okToWrite = monitor.newCondition("okToWrite");
Policy policy;
int readers;
int writesAhead; // The writes that began since a reader had to wait.
boolean writing;

void startRead() throws InterruptedException {
  if (writing || policy != Policy.READERS_FIRST && !okToWrite.isEmpty()) okToRead.await();
  assert !writing;
  assert policy != Policy.WRITERS_FIRST || okToWrite.isEmpty() : "(b) waiting writers go first";
  readers++;
  writesAhead = 0;
  okToRead.signal();
}

void endRead() {
  if (--readers == 0) okToWrite.signal();
}

void startWrite() throws InterruptedException {
  if (writing || readers != 0) okToWrite.await();
  assert !writing && readers == 0;
  assert policy != Policy.READERS_FIRST || okToRead.isEmpty() : "(a) no reader waits for a queue";
  writing = true;
  if (policy == Policy.TWO_WRITES && !okToRead.isEmpty()) writesAhead++;
  assert writesAhead <= 2 : "(c) at most two writes pass a waiting reader";
}

void endWrite() {
  writing = false;
  boolean writerNext = policy != Policy.READERS_FIRST && writesAhead < 2 && !okToWrite.isEmpty();
  (writerNext || okToRead.isEmpty() ? okToWrite : okToRead).signal();
}

void main(String[] args) throws Exception {
  policy = args.length > 0 ? Policy.valueOf(args[0]) : Policy.TWO_WRITES;
  int r = args.length > 1 ? Integer.parseInt(args[1]) : 2;
  int w = args.length > 2 ? Integer.parseInt(args[2]) : 2;
  parfor(0, r + w, i -> {
    while (true) {
      Spec.request();
      monitor.run(i < r ? this::startRead : this::startWrite);
      Spec.granted();
      monitor.run(i < r ? this::endRead : this::endWrite);
    }
  });
}
