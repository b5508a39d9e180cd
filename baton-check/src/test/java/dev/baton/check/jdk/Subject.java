package dev.baton.check.jdk;

import dev.baton.spec.Spec;
import java.util.function.Consumer;

/** The classes that have hand-written models, each with the operations that are compared. */
enum Subject {
  REENTRANT_LOCK(LockScripts::reentrant),
  READ_WRITE_LOCK(LockScripts::readWrite),
  STAMPED_LOCK(LockScripts::stamped),
  SEMAPHORE(LockScripts::semaphore),
  LATCH(LockScripts::latch),
  PHASER(LockScripts::phaser),
  MONITORS_AND_PARKING(LockScripts::monitors),
  FUTURE_TASK(PoolScripts::futureTask),
  COMPLETABLE_FUTURE(StageScripts::stages),
  EXECUTORS(PoolScripts::executors),
  FORK_JOIN_POOL(PoolScripts::forkJoin),
  SCHEDULED_POOL(PoolScripts::scheduled),
  TIMER(PoolScripts::timer),
  THREADS(LanguageScripts::threads),
  THREAD_LOCALS(LanguageScripts::locals),
  CLASSES(LanguageScripts::classes),
  REFERENCES(LanguageScripts::references),
  HANDLES(MemoryScripts::handles),
  FIELDS(MemoryScripts::fields),
  STRINGS(TextScripts::strings),
  DATES_AND_FORMATS(TextScripts::formats),
  LOGS(TextScripts::logs),
  RANDOM_NUMBERS(TextScripts::randomNumbers);

  static final int SEEDS = 8;

  private final Consumer<Script> operations;

  Subject(Consumer<Script> operations) {
    this.operations = operations;
  }

  String transcript(int seed) throws InterruptedException {
    Script script = new Script(seed);
    operations.accept(script);
    return seed + "\n" + script.play(name().contains("POOL") || this == EXECUTORS ? 10 : 70);
  }

  public static void main(String[] arguments) throws InterruptedException {
    Spec.outcome(valueOf(arguments[0]).transcript(Spec.choose(SEEDS)));
  }
}
