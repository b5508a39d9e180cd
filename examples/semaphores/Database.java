// check -- 1 2 => verified
// check -- 2 1 => starvation
// run

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Sivilotti's thesis, 2.6.3. The first reader locks the database for all, and the last unlocks it.
// So two readers that overlap keep a writer out for ever. Arguments: readers, writers.

final Semaphore counting = new Semaphore("counting", 1);
final Semaphore database = new Semaphore("database", 1);
int readers;
boolean data; // A plain field: a write beside any other access would be a race.

boolean read() throws InterruptedException {
  Spec.request();
  counting.acquire();
  if (++readers == 1) database.acquire();
  counting.release();
  Spec.granted();
  boolean seen = data;
  counting.acquire();
  if (--readers == 0) database.release();
  counting.release();
  return seen;
}

void write() throws InterruptedException {
  Spec.request();
  database.acquire();
  Spec.granted();
  data = !data;
  database.release();
}

void main(String[] args) throws Exception {
  par(
      () -> parfor(0, args.length > 0 ? Integer.parseInt(args[0]) : 2, _ -> {
        do IO.println("read " + read()); while (Spec.choose(2) == 0);
      }),
      () -> parfor(0, args.length > 1 ? Integer.parseInt(args[1]) : 1, _ -> {
        do write(); while (Spec.choose(2) == 0);
      }));
}
