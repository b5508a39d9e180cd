import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Monitor;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;
import java.util.ArrayList;
import java.util.List;

/**
 * Checked once by bin/baton, to fill the start-up cache with the command line and the compiler. The
 * JVM insists on its verifier while it trains, so that check ends at the first rewritten class.
 */
class Training {
  record Seat(int number, Semaphore fork) {}

  final List<Seat> seats = new ArrayList<>();
  volatile boolean open;

  void main() throws Exception {
    for (int i = 0; i < 4; i++) seats.add(new Seat(i, new Semaphore("fork " + i, 1)));
    new Monitor().run(() -> open = true);
    parfor(
        0,
        seats.size(),
        i -> {
          while (open) {
            Spec.request();
            seats.get(i).fork().acquire();
            seats.get((i + 1) % seats.size()).fork().acquire();
            Spec.granted();
            synchronized (this) {
              assert seats.get(i).number() == i : "seat " + i;
            }
            seats.get((i + 1) % seats.size()).fork().release();
            seats.get(i).fork().release();
          }
        });
  }
}
