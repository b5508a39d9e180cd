package dev.baton.check.jdk;

import dev.baton.spec.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A seeded program in which two threads use one synchronizer at once. Its outcome is what each
 * operation answered, and the order of the marks that the threads left.
 */
final class Bout {
  /** Of so many seeds in a row, the last few make programs of four operations and not three. */
  static final int ROUND = 44;

  static final int SHORT_PROGRAMS = 40;

  /** An operation that is asked only once the second thread has ended. */
  record Ending(Script.Question question) implements Script.Question {
    @Override
    public Object ask() throws Throwable {
      return question.ask();
    }
  }

  private Bout() {}

  /** The arguments are a contest, a first seed and a number of seeds. */
  public static void main(String[] arguments) throws InterruptedException {
    int seed = Integer.parseInt(arguments[1]) + Spec.choose(Integer.parseInt(arguments[2]));
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    StringBuffer marks = new StringBuffer();
    ThreadLocal<String> name = new ThreadLocal<>();
    Runnable mark =
        () ->
            marks.append(
                name.get() != null
                    ? name.get()
                    : Thread.currentThread().isInterrupted() ? "W" : "w");
    List<Script.Question> operations = Contest.valueOf(arguments[0]).operations(random, mark);
    int firstEnding = (int) operations.stream().filter(each -> !(each instanceof Ending)).count();
    int endings = operations.size() - firstEnding;
    int[] program = new int[endings == 0 ? 4 : 5];
    Arrays.setAll(
        program, i -> i < 4 ? random.nextInt(firstEnding) : firstEnding + random.nextInt(endings));
    Script.Question[] chosen =
        Arrays.stream(program).mapToObj(operations::get).toArray(Script.Question[]::new);
    String[] answers = new String[chosen.length];
    boolean isLong = seed % ROUND >= SHORT_PROGRAMS;
    boolean interrupts = random.nextInt(3) == 0;
    // A pool that is watched would give way to the JDK's.
    boolean watches = random.nextInt(4) == 0 && endings == 0;
    Thread other =
        Thread.ofPlatform()
            .start(
                () -> {
                  name.set("o");
                  answers[0] = answerTo(chosen[0]);
                  answers[1] = (isLong ? answerTo(chosen[1]) : "") + Thread.interrupted();
                });
    name.set("m");
    answers[2] = answerTo(chosen[2]);
    if (interrupts) {
      other.interrupt();
    }
    if (watches) {
      answers[2] += " " + other.getState() + " " + other.isInterrupted();
    }
    answers[3] = answerTo(chosen[3]);
    other.join();
    if (endings > 0) {
      answers[4] = answerTo(chosen[4]);
    }
    Spec.outcome(seed + " " + Arrays.toString(program) + Arrays.toString(answers) + marks);
  }

  private static String answerTo(Script.Question question) {
    try {
      return String.valueOf(question.ask());
    } catch (Throwable thrown) {
      return thrown.getClass().getSimpleName();
    }
  }
}
