// check -- 1 1 printed => deadlock|assertion
// check -- 1 2 => verified
// check -- 2 1 => starvation

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Ben-Ari, algorithm 6.21. Whoever holds the baton passes it to a delayed process that may go on,
// or else back to the entry. As printed, the first test has "or" for "and", and passes the baton
// to a reader that is not there. Arguments: readers, writers, and "printed".

final Semaphore entry = new Semaphore("entry", 1);
final Semaphore mayRead = new Semaphore("mayRead", 0), mayWrite = new Semaphore("mayWrite", 0);
int readers;
int writers;
int delayedReaders;
int delayedWriters;
boolean printed;

void passBaton() {
  if (printed ? writers == 0 || delayedReaders > 0 : writers == 0 && delayedReaders > 0) {
    delayedReaders--;
    mayRead.release();
  } else if (readers == 0 && writers == 0 && delayedWriters > 0) {
    delayedWriters--;
    mayWrite.release();
  } else {
    entry.release();
  }
}

void read() throws InterruptedException {
  entry.acquire();
  if (writers > 0) {
    delayedReaders++;
    entry.release();
    mayRead.acquire();
  }
  readers++;
  passBaton();
  Spec.granted();
  entry.acquire();
  readers--;
  passBaton();
}

void write() throws InterruptedException {
  entry.acquire();
  if (writers > 0 || readers > 0) {
    delayedWriters++;
    entry.release();
    mayWrite.acquire();
  }
  writers++;
  passBaton();
  Spec.granted();
  entry.acquire();
  writers--;
  passBaton();
}

void main(String[] args) throws Exception {
  int r = args.length > 0 ? Integer.parseInt(args[0]) : 1;
  int w = args.length > 1 ? Integer.parseInt(args[1]) : 2;
  printed = List.of(args).contains("printed");
  Spec.invariant("no count is negative", () -> delayedReaders >= 0 && delayedWriters >= 0);
  Spec.invariant("a writer is alone", () -> writers == 0 || writers == 1 && readers == 0);
  parfor(0, r + w, i -> {
    while (true) {
      Spec.request();
      if (i < r) read();
      else write();
    }
  });
}
