package dev.baton.check.jdk;

import static dev.baton.check.jdk.Play.deed;
import static java.util.concurrent.TimeUnit.MICROSECONDS;

import dev.baton.check.jdk.Play.Move;
import dev.baton.check.jdk.Play.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A program that hands two tasks to an executor, disturbs them, and closes it. */
final class PoolScene {
  private static final int SHORT = 200;

  private final Play play;
  private final ExecutorService pool;
  private final ThreadLocal<Integer> tasksRun = ThreadLocal.withInitial(() -> 0);

  /** What a task may do. A supplier is asked while the program is drawn. */
  private final List<Supplier<Move>> chores = new ArrayList<>();

  private final List<Supplier<Move>> handOvers = new ArrayList<>();
  private final List<Move> calls = new ArrayList<>();
  private Future<?> latest = CompletableFuture.completedFuture("none");

  private PoolScene(Play play, ExecutorService pool) {
    this.play = play;
    this.pool = pool;
    chores.add(this::look);
    chores.add(() -> deed("sleep", () -> MICROSECONDS.sleep(SHORT)));
    chores.add(() -> deed("interruptSelf", () -> Thread.currentThread().interrupt()));
    handOvers.add(() -> giving("execute", task(), pool::execute));
    handOvers.add(() -> giving("submit", task(), task -> latest = pool.submit(callable(task))));
    calls.add(new Move("get", () -> latest.get()));
    calls.add(new Move("timedGet", () -> latest.get(SHORT, MICROSECONDS)));
    calls.add(new Move("cancel", () -> latest.cancel(false)));
    calls.add(new Move("cancelNow", () -> latest.cancel(true)));
    calls.add(deed("shutdown", pool::shutdown));
    calls.add(new Move("shutdownNow", this::stop));
    calls.add(new Move("isTerminated", pool::isTerminated));
    calls.add(new Move("awaitTermination", () -> pool.awaitTermination(SHORT, MICROSECONDS)));
  }

  static void plain(Play play, ExecutorService pool) {
    new PoolScene(play, pool).perform();
  }

  static void scheduled(Play play) {
    ScheduledExecutorService pool = Executors.newScheduledThreadPool(1 + play.draw(2));
    PoolScene scene = new PoolScene(play, pool);
    scene.addDelays(pool);
    scene.perform();
  }

  /** Has no delayed tasks, after which the pool of JDK 25.0.3 can stall in {@code close}. */
  static void forkJoin(Play play) {
    ForkJoinPool pool =
        new ForkJoinPool(
            1 + play.draw(2),
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            play.draw(2) == 0);
    PoolScene scene = new PoolScene(play, pool);
    scene.calls.add(new Move("isQuiescent", pool::isQuiescent));
    if (play.draw(2) == 0) {
      // The caller may run tasks, so it would fork a nested one's parts into the common pool.
      scene.calls.add(new Move("awaitQuiescence", () -> pool.awaitQuiescence(SHORT, MICROSECONDS)));
      scene.perform();
    } else {
      scene.performNested(pool);
    }
  }

  private void addDelays(ScheduledExecutorService scheduler) {
    for (int delay : new int[] {SHORT, 2 * SHORT}) {
      handOvers.add(
          () ->
              giving(
                  "schedule" + delay,
                  task(),
                  task -> latest = scheduler.schedule(callable(task), delay, MICROSECONDS)));
    }
    handOvers.add(
        () ->
            giving(
                "repeat",
                task(),
                task ->
                    latest = scheduler.scheduleAtFixedRate(twice(task), 0, SHORT, MICROSECONDS)));
  }

  /** A periodic task that ends by failing in its second turn. */
  private static Runnable twice(Part firstTurn) {
    boolean[] hasRun = {false};
    return () -> {
      if (hasRun[0]) {
        throw new IllegalStateException();
      }
      hasRun[0] = true;
      firstTurn.run();
    };
  }

  private void perform() {
    List<Runnable> program =
        play.draw(4) == 0
            ? List.of(play.part(inBulk(true)), play.some(1, calls))
            : List.of(handOver(), play.some(1, calls), handOver(), play.some(1, calls));
    try (pool) {
      program.forEach(Runnable::run);
    }
  }

  /** One task hands two more to its own pool. */
  private void performNested(ForkJoinPool forkJoin) {
    Part root = play.part(play.draw(3) == 0 ? inBulk(false) : forking(forkJoin));
    Runnable call = play.some(1, calls);
    try (pool) {
      latest = pool.submit(callable(root));
      call.run();
    }
  }

  private Move forking(ForkJoinPool forkJoin) {
    Part first = play.part(look());
    Part second = play.part(look());
    ForkJoinTask<?> older = ForkJoinTask.adapt(callable(first));
    ForkJoinTask<?> newer = ForkJoinTask.adapt(callable(second));
    Runnable forkBoth = () -> List.of(older, newer).forEach(ForkJoinTask::fork);
    Move end =
        play.oneOf(
            List.of(
                deed("leave", () -> {}),
                new Move("joinOlder", older::join),
                new Move("joinNewer", newer::join),
                new Move("unfork", newer::tryUnfork),
                deed("helpQuiesce", ForkJoinTask::helpQuiesce)));
    Callable<?> forks =
        () -> {
          forkBoth.run();
          return end.action().call();
        };
    Callable<?> stages =
        () ->
            CompletableFuture.runAsync(first, forkJoin)
                .thenRunAsync(second, forkJoin)
                .get(SHORT, MICROSECONDS);
    return play.draw(5) == 0 ? new Move("stages", stages) : new Move(end.name(), forks);
  }

  /** An {@code invokeAny} from within a task has too many states. */
  private Move inBulk(boolean perhapsAny) {
    List<Callable<String>> tasks = List.of(task(), task());
    int limit = SHORT * play.draw(2);
    if (perhapsAny && play.draw(2) == 0) {
      return new Move("invokeAny", () -> pool.invokeAny(tasks));
    }
    return play.oneOf(
        List.of(
            new Move("invokeAll", () -> statesOf(pool.invokeAll(tasks))),
            new Move(
                "invokeAll" + limit, () -> statesOf(pool.invokeAll(tasks, limit, MICROSECONDS)))));
  }

  private static String statesOf(List<Future<String>> futures) {
    return futures.get(0).state() + " " + futures.get(1).state();
  }

  /** Cancels what is dropped, so that nobody waits for it. */
  private int stop() {
    List<Runnable> dropped = pool.shutdownNow();
    for (Runnable task : dropped) {
      if (task instanceof Future<?> future) {
        future.cancel(false);
      }
    }
    return dropped.size();
  }

  /** Tells how many such tasks the thread has run before, and whether it is interrupted. */
  private Move look() {
    return new Move(
        "look",
        () -> {
          int before = tasksRun.get();
          tasksRun.set(before + 1);
          return before + " " + Thread.currentThread().isInterrupted();
        });
  }

  private Part task() {
    return play.part(play.draw(2) == 0 ? look() : play.oneOf(chores).get());
  }

  private Part handOver() {
    return play.part(play.oneOf(handOvers).get());
  }

  private static Move giving(String name, Part task, Consumer<Part> way) {
    return deed(name, () -> way.accept(task));
  }

  private static Callable<String> callable(Part task) {
    return task;
  }
}
