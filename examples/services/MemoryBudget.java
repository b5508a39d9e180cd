// check -- region => starvation
// check -- requeue => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.spec.Spec;

/**
 * Jobs take what they need from a budget. A region lets small jobs pass a large one for ever. With
 * requeue, a job that does not fit holds the door until it does.
 */
public class MemoryBudget {
  interface Budget {
    void take(int need) throws InterruptedException;

    void give(int amount);
  }

  static class Eager implements Budget {
    final Region<int[]> budget = new Region<>(new int[] {2});

    public void take(int need) throws InterruptedException {
      budget.when(free -> free[0] >= need).run(free -> free[0] -= need);
    }

    public void give(int amount) {
      budget.run(free -> free[0] += amount);
    }
  }

  static class InOrder extends Protected implements Budget {
    int free = 2;
    int wanted;
    final Entry fits = entry(() -> free >= wanted);
    final Entry door = entry(() -> fits.count() == 0);

    public void take(int need) throws InterruptedException {
      door.run(() -> {
        wanted = need;
        fits.requeueRun(() -> free -= need);
      });
    }

    public void give(int amount) {
      run(() -> free += amount);
    }
  }

  public static void main(String[] args) throws Exception {
    Budget budget = args.length > 0 && args[0].equals("region") ? new Eager() : new InOrder();
    parfor(0, 3, job -> {
      int need = job == 0 ? 2 : 1;
      while (true) {
        Spec.request();
        budget.take(need);
        Spec.granted();
        budget.give(need);
      }
    });
  }
}
