package dev.baton.check.model.future;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A stage that waits for all of its sources, or for any one. */
@SuppressWarnings("ReferenceEquality")
final class Dependent
    implements Completion, Runnable, CompletableFuture.AsynchronousCompletionTask {
  private final Promise[] sources;
  private final boolean needsAll;
  private final Reaction reaction;
  private final @Nullable Executor executor;
  private final Promise target;

  /** The outcome that the stage works on, once some thread has claimed it. */
  private @Nullable Outcome input;

  private Dependent(
      Promise[] sources,
      boolean needsAll,
      Reaction reaction,
      @Nullable Executor executor,
      Promise target) {
    this.sources = sources;
    this.needsAll = needsAll;
    this.reaction = reaction;
    this.executor = executor;
    this.target = target;
  }

  /** Runs a new stage at once if it can be, and otherwise leaves it with its sources. */
  static void attach(
      Promise[] sources,
      boolean needsAll,
      Reaction reaction,
      @Nullable Executor executor,
      Promise target) {
    Dependent stage = new Dependent(sources, needsAll, reaction, executor, target);
    Vm.release(null); // Finding no outcome as early as can be leaves every later order open.
    int firstDone = stage.firstDone();
    boolean wasReady = stage.isReady();
    if (!wasReady || (!needsAll && firstDone > 0)) {
      Vm.action(sources.length == 1 ? sources[0].face : null);
    }
    if (!stage.isReady()) {
      for (Promise source : sources) {
        if (source.outcome == null) {
          source.dependents = Rows.with(source.dependents, stage);
        }
      }
      return;
    } else if (!wasReady && stage.losesToRunner()) {
      stage.helpSources();
      return;
    }
    Promise[] done = {};
    for (int i = 0; i < sources.length && i <= firstDone; i++) {
      done = sources[i].outcome == null ? done : Rows.with(done, sources[i]);
    }
    boolean completed = stage.fire(needsAll ? sources[0] : done[Vm.choose(done.length)], needsAll);
    if (!wasReady) {
      stage.helpSources();
    }
    if (completed) {
      target.runDependents();
    }
  }

  /** A stage that lands on a stack while a thread runs it may be taken by that thread. */
  private boolean losesToRunner() {
    for (Promise source : sources) {
      if (source.runners > 0 && Vm.choose(2) == 1) {
        source.dependents = Rows.with(source.dependents, this);
        Vm.action(null);
        source.dependents = Rows.without(source.dependents, this);
        return input != null;
      }
    }
    return false;
  }

  /** The number of sources if none is. */
  private int firstDone() {
    int index = 0;
    while (index < sources.length && sources[index].outcome == null) {
      index++;
    }
    return index;
  }

  private boolean isReady() {
    for (Promise source : sources) {
      if ((source.outcome == null) == needsAll) {
        return !needsAll;
      }
    }
    return needsAll;
  }

  @Override
  public @Nullable Promise fireFrom(Promise stack) {
    Vm.action(sources.length == 1 ? target.face : null);
    if (input != null || !isReady()) {
      return null;
    }
    Promise[] done = {};
    for (Promise source : sources) {
      source.dependents = Rows.without(source.dependents, this);
      done = source.outcome == null ? done : Rows.with(done, source);
    }
    return fire(needsAll ? stack : done[Vm.choose(done.length)], !needsAll) ? target : null;
  }

  /**
   * Returns whether the target has an outcome now.
   *
   * @param hasty whether the JDK hands a stage with two sources to its executor even after a
   *     failure
   */
  private boolean fire(Promise chosen, boolean hasty) {
    Outcome first = Objects.requireNonNull((needsAll ? sources[0] : chosen).outcome);
    for (int i = 1; needsAll && i < sources.length && first.failure == null; i++) {
      Outcome other = Objects.requireNonNull(sources[i].outcome);
      first = other.failure == null ? first : other;
    }
    input = first;
    boolean passesBy = !reaction.takes(first) && !(hasty && sources.length == 2);
    if (executor == null || passesBy || target.outcome != null) {
      return react();
    }
    try {
      executor.execute(this);
      return false;
    } catch (Throwable refusal) {
      target.settle(Outcome.failedStage(refusal));
      return true;
    }
  }

  @Override
  public void run() {
    Vm.action(target.face);
    boolean completed = react();
    helpSources();
    if (completed) {
      target.runDependents();
    }
  }

  private boolean react() {
    Outcome first = Objects.requireNonNull(input);
    if (target.outcome != null) {
      return true;
    }
    Object answer;
    try {
      Outcome last = needsAll ? sources[sources.length - 1].outcome : first;
      answer =
          reaction.takes(first)
              ? reaction.body.apply(first, Objects.requireNonNull(last))
              : first.relayed();
    } catch (Throwable thrown) {
      answer = Outcome.failedStage(thrown);
    }
    if (answer instanceof Promise inner) {
      attach(new Promise[] {inner}, true, Reaction.RELAY, null, target);
      return false;
    }
    target.settle((Outcome) answer);
    return true;
  }

  private void helpSources() {
    for (Promise source : sources) {
      source.perhapsHelp();
    }
  }
}
