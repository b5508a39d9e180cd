// check --terminates -- 1 => verified
// check -- 2 => exception
// check -- 0 => deadlock
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.sync.Semaphore;

// Sivilotti's thesis, 1.4. The write opens a turnstile, and each reader leaves it open for the
// next. Argument: how many processes write.

class Single<T> {
  final Semaphore turnstile = new Semaphore("turnstile", 0), mutex = new Semaphore("mutex", 1);
  T value;

  T read() throws InterruptedException {
    turnstile.acquire();
    turnstile.release();
    return value;
  }

  void write(T written) throws InterruptedException {
    mutex.acquire();
    boolean first = value == null;
    if (first) value = written;
    mutex.release();
    if (!first) throw new IllegalStateException("written twice");
    turnstile.release();
  }
}

void main(String[] args) throws Exception {
  int writers = args.length > 0 ? Integer.parseInt(args[0]) : 1;
  var answer = new Single<Integer>();
  parfor(0, 2 + writers, i -> {
    if (i >= 2) {
      answer.write(42);
    } else {
      int read = answer.read();
      assert read == 42;
      IO.println("reader " + i + " read " + read);
    }
  });
}
