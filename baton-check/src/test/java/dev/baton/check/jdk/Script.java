package dev.baton.check.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/**
 * A seeded sequence of operations on some objects, and the transcript of what they answer. Two
 * threads take turns at random, so that ownership shows; but they never run at once.
 */
final class Script {
  /** An operation without a result. */
  interface Action {
    void run() throws Throwable;
  }

  /** An operation with one. */
  interface Question {
    Object ask() throws Throwable;
  }

  private long seed;
  private final List<String> names = new ArrayList<>();
  private final List<Question> questions = new ArrayList<>();
  private String transcript = "";
  private int left;
  private boolean oneThread;
  private final Semaphore[] turns = {new Semaphore(0), new Semaphore(0)};

  Script(long seed) {
    this.seed = seed * 0x9E3779B97F4A7C15L;
  }

  /** Knuth's MMIX generator. A Random would cost a step for each number. */
  int below(int bound) {
    seed = seed * 6364136223846793005L + 1442695040888963407L;
    return (int) ((seed >>> 33) % bound);
  }

  boolean flip() {
    return below(2) == 0;
  }

  Object oneOf(Object... values) {
    return values[below(values.length)];
  }

  Script ask(String name, Question question) {
    names.add(name);
    questions.add(question);
    return this;
  }

  Script act(String name, Action action) {
    return ask(
        name,
        () -> {
          action.run();
          return "done";
        });
  }

  /** Lets the next operation of this thread find an interrupt pending. */
  Script withInterrupts() {
    return act("interrupt", () -> Thread.currentThread().interrupt());
  }

  /** For a pool's model, which gives way to the JDK's if a second thread meets its shutdown. */
  Script inOneThread() {
    oneThread = true;
    return this;
  }

  String play(int length) throws InterruptedException {
    left = length;
    Thread first = Thread.ofPlatform().name("first").start(() -> takeTurns(0));
    Thread second = Thread.ofPlatform().name("second").start(() -> takeTurns(1));
    turns[0].release();
    first.join();
    second.join();
    return transcript.replaceAll("@[0-9a-f]+", "@");
  }

  private void takeTurns(int self) {
    for (boolean goesOn = true; goesOn; turns[1 - self].release()) {
      turns[self].acquireUninterruptibly();
      goesOn = left > 0;
      for (int count = !goesOn ? 0 : oneThread ? left : 1 + below(8); count > 0; count--, left--) {
        int chosen = below(questions.size());
        String answer = answerTo(questions.get(chosen));
        String pending = Thread.currentThread().isInterrupted() ? " !" : "";
        transcript += self + " " + names.get(chosen) + ": " + answer + pending + "\n";
      }
      Thread.interrupted();
    }
  }

  private static String answerTo(Question question) {
    try {
      return String.valueOf(question.ask());
    } catch (Throwable thrown) {
      Throwable cause = thrown.getCause();
      return thrown.getClass().getName()
          + (cause == null ? "" : " of " + cause.getClass().getName());
    }
  }
}
