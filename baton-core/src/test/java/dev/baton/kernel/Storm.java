package dev.baton.kernel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Platform and virtual threads that are interrupted at random until they have all returned. */
public final class Storm {
  public interface Work {
    void run(Random random) throws Exception;
  }

  private final List<Call<Boolean>> calls = new ArrayList<>();

  public void start(Work work) {
    Random random = new Random(calls.size());
    calls.add(Call.start(Call.kind(calls.size()), Call.returningTrue(() -> work.run(random))));
  }

  public void rage() throws Exception {
    Random random = new Random(1);
    while (!calls.stream().allMatch(call -> call.outcome().isDone())) {
      Call<Boolean> victim = calls.get(random.nextInt(calls.size()));
      if (victim.outcome().isDone()) {
        victim.result();
      }
      victim.thread().interrupt();
      LockSupport.parkNanos(30_000);
      Waiter.checkInterrupt();
    }
    for (Call<Boolean> call : calls) {
      call.result();
    }
  }

  public static Duration moment(Random random) {
    return Duration.ofNanos(random.nextInt(30_000) - 1_000);
  }
}
