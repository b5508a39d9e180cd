package dev.baton.check.jdk;

import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Operations on futures and executors. Each waits for its task, so that it has one answer. */
final class PoolScripts {
  private PoolScripts() {}

  private static Callable<Integer> task(Script script) {
    int kind = script.below(3);
    return () -> 6 / kind;
  }

  /** A daemon, so that a pool which the script leaves running holds nothing up. */
  private static Thread daemon(Runnable task) {
    return Thread.ofPlatform().daemon().unstarted(task);
  }

  static void futureTask(Script script) {
    class Open extends FutureTask<Integer> {
      int ends;

      Open() {
        super(task(script));
      }

      @Override
      protected void done() {
        ends++;
      }

      Object change() {
        switch (script.below(3)) {
          case 0 -> set(7);
          case 1 -> setException(new IOException());
          default -> {
            return runAndReset();
          }
        }
        return ends;
      }
    }
    Open[] future = {new Open()};
    script
        .withInterrupts()
        .act("new", () -> future[0] = new Open())
        .act("new", () -> future[0] = new Open())
        .act("run", () -> future[0].run())
        .ask("change", () -> future[0].change())
        .ask("cancel", () -> future[0].cancel(script.flip()))
        .ask(
            "get",
            () ->
                future[0].isDone() ? future[0].get() : future[0].get(script.below(2), NANOSECONDS))
        .ask("resultNow", () -> future[0].resultNow())
        .ask("exceptionNow", () -> future[0].exceptionNow().getClass())
        .ask("state", () -> future[0].state() + " " + future[0].isCancelled() + future[0].ends);
  }

  private static void addService(Script script, ExecutorService pool) {
    script
        .ask("submit", () -> pool.submit(task(script)).get())
        .ask("submit action", () -> pool.submit(() -> {}, "result").get())
        .act("execute nothing", () -> pool.execute(null))
        .ask("invokeAll", () -> pool.invokeAll(List.of(task(script))).getFirst().state())
        .ask("invokeAny", () -> pool.invokeAny(script.flip() ? List.of() : List.of(() -> 1)))
        .ask("awaitTermination", () -> pool.awaitTermination(script.below(2), NANOSECONDS))
        .ask("state", () -> pool.isShutdown() + " " + pool.isTerminated())
        .ask(
            "stop",
            () -> {
              List<Runnable> dropped = script.flip() ? pool.shutdownNow() : List.of();
              pool.close();
              return dropped;
            });
  }

  static void executors(Script script) {
    addService(
        script,
        switch (script.below(4)) {
          case 0 -> Executors.newFixedThreadPool(2, PoolScripts::daemon);
          case 1 -> Executors.newSingleThreadExecutor(PoolScripts::daemon);
          case 2 -> Executors.newCachedThreadPool(PoolScripts::daemon);
          default -> Executors.newVirtualThreadPerTaskExecutor();
        });
    script
        .inOneThread()
        .act("no threads", () -> Executors.newFixedThreadPool(0))
        .act("no factory", () -> Executors.newCachedThreadPool(null))
        .ask(
            "thread",
            () -> {
              Thread thread = Executors.defaultThreadFactory().newThread(() -> {});
              return thread.getName().replaceAll("pool-\\d+", "") + thread.isDaemon();
            });
  }

  static void forkJoin(Script script) {
    ForkJoinPool pool = new ForkJoinPool(1);
    addService(script, pool);
    script
        .act("no threads", () -> new ForkJoinPool(0).close())
        .ask("settings", () -> pool.getParallelism() + " " + pool.getAsyncMode())
        .ask("schedule", () -> pool.schedule(task(script), 1, MILLISECONDS).get())
        .ask(
            "fork",
            () ->
                pool.submit(
                        () -> {
                          ForkJoinTask<Integer> child = ForkJoinTask.adapt(() -> 1).fork();
                          return ForkJoinTask.getQueuedTaskCount()
                              + " "
                              + child.join()
                              + (ForkJoinTask.getPool() == pool);
                        })
                    .get());
  }

  static void scheduled(Script script) {
    ScheduledExecutorService pool = Executors.newScheduledThreadPool(1, PoolScripts::daemon);
    addService(script, pool);
    script
        .ask("schedule", () -> pool.schedule(task(script), script.below(3) - 1, MILLISECONDS).get())
        .act("no period", () -> pool.scheduleWithFixedDelay(() -> {}, 1, 0, HOURS).cancel(false))
        .ask(
            "repeat",
            () -> {
              int[] left = {2};
              return pool.scheduleAtFixedRate(() -> left[0] -= 1 + 0 / left[0], 0, 1, MILLISECONDS)
                  .get();
            });
  }

  static void timer(Script script) {
    Timer timer = new Timer(true);
    Semaphore runs = new Semaphore(0);
    Supplier<TimerTask> maker =
        () ->
            new TimerTask() {
              @Override
              public void run() {
                runs.release();
              }
            };
    TimerTask[] task = {maker.get()};
    script
        .act("new", () -> task[0] = maker.get())
        .act("new", () -> task[0] = maker.get())
        .act(
            "schedule",
            () -> {
              timer.schedule(task[0], script.below(3) - 1);
              runs.acquire();
            })
        .act("no period", () -> timer.scheduleAtFixedRate(task[0], 0, 0))
        .ask("cancel task", () -> task[0].cancel())
        .ask("purge", timer::purge)
        .act(
            "cancel",
            () -> {
              if (script.below(6) == 0) {
                timer.cancel();
              }
            });
  }
}
