package dev.baton.check.explore;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.terms.Result;
import dev.baton.check.vm.Machine;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Checks programs, in a JVM that was started with {@link JvmFlags}. */
public final class Engine {
  private static final Duration LOOK_EVERY = Duration.ofMillis(50);
  private static final int SECONDS_TO_STOP = 5;
  private static final int SECONDS_TO_TELL = 60;

  private Engine() {}

  /**
   * Searches a program's interleavings, and answers within a few seconds of the time limit.
   *
   * @throws InvalidProgramException if the class or its main method is missing
   */
  public static Report check(Program program, Options options, Progress progress) {
    return run(program, options, new Budget(options.timeLimit(), progress), Check::search);
  }

  /**
   * Makes a run again. It has no time limit, since a debugger may hold it up.
   *
   * @throws InvalidProgramException if the class or its main method is missing
   * @throws StaleScheduleException if the program no longer makes that run
   */
  public static Report replay(Program program, Options options, Schedule schedule) {
    Budget unlimited = new Budget(ChronoUnit.FOREVER.getDuration(), (_, _) -> true);
    return run(program, options, unlimited, check -> check.replay(schedule));
  }

  private static Report run(
      Program program, Options options, Budget budget, Function<Check, Report> job) {
    try (LoadedProgram loaded = LoadedProgram.open(program.ownCode(), program.libraries())) {
      Check check = new Check(loaded, options, budget);
      try {
        loaded.enterAt(program.mainClass(), program.arguments());
      } catch (LinkageError e) {
        return check.uncheckable(e.getMessage());
      }
      FutureTask<Report> task = new FutureTask<>(() -> job.apply(check));
      Thread searcher = Machine.threads("baton-search").start(task);
      Report report = await(task, searcher, check, budget);
      if (task.isDone() && report.result() != Result.INCOMPLETE) {
        loaded.keepForNextCheck();
      }
      return report;
    } catch (LoadedProgram.NoEntryException e) {
      throw new InvalidProgramException(String.valueOf(e.getMessage()));
    }
  }

  /** Real code cannot be cut short, so a search that is stuck in some is left behind. */
  private static Report await(
      FutureTask<Report> task, Thread searcher, Check check, Budget budget) {
    try {
      while (budget.limit == Budget.Limit.NONE && !searcher.join(LOOK_EVERY)) {
        budget.look();
      }
      boolean wasSearching = check.cancel(searcher);
      return task.get(wasSearching ? SECONDS_TO_STOP : SECONDS_TO_TELL, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      searcher.interrupt();
      return check.limitReached();
    } catch (InterruptedException e) {
      budget.reach(Budget.Limit.STOPPED);
      searcher.interrupt();
      Thread.currentThread().interrupt();
      return check.limitReached();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StaleScheduleException stale) {
        throw stale;
      }
      Throwable cause = Objects.requireNonNull(e.getCause());
      List<StackTraceElement> place = Arrays.stream(cause.getStackTrace()).limit(1).toList();
      return check.uncheckable("the checker fails with " + cause + " " + place);
    }
  }
}
