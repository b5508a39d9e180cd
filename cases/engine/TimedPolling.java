// check => verified

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A timed wait that is tried again and again has finitely many states. */
public class TimedPolling {
  public static void main(String[] args) throws Exception {
    FutureTask<Integer> task = new FutureTask<>(() -> 1);
    CompletableFuture<Integer> future = new CompletableFuture<>();
    new Thread(() -> { task.run(); future.complete(2); }).start();
    while (true) {
      try {
        assert task.get(1, TimeUnit.SECONDS) + future.get(1, TimeUnit.SECONDS) == 3;
        return;
      } catch (TimeoutException again) {}
    }
  }
}
