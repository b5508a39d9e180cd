package dev.baton.check.jdk;

import dev.baton.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One run of a seeded program, under the checker or on the real JVM. A {@link Scene} draws all its
 * parts before any thread starts. The outcome is what each part answered, and in which order.
 */
final class Play {
  /** Something that a thread may do. */
  record Move(String name, Callable<?> action) {}

  /** One place in the program, which runs at most once. */
  final class Part implements Runnable, Callable<String> {
    private final Move move;
    private String answer = "-";

    private Part(Move move) {
      this.move = move;
    }

    @Override
    public void run() {
      dawdle.run();
      String given;
      try {
        given = String.valueOf(move.action().call());
      } catch (Exception thrown) {
        given = thrown.getClass().getSimpleName();
      }
      answer = given + "@" + turns.getAndIncrement();
    }

    @Override
    public String call() {
      run();
      return move.name();
    }

    @Override
    public String toString() {
      return move.name() + "=" + answer;
    }
  }

  private final Random random;
  private final Runnable dawdle;
  private final AtomicInteger turns = new AtomicInteger();
  private final List<Part> parts = new ArrayList<>();

  private Play(int seed, Runnable dawdle) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.dawdle = dawdle;
  }

  /** The arguments are a scene and a seed. */
  public static void main(String[] arguments) throws Exception {
    Spec.outcome(outcomeOf(Scene.valueOf(arguments[0]), Integer.parseInt(arguments[1]), () -> {}));
  }

  /** Each part begins by dawdling, with which real runs are made to differ. */
  static String outcomeOf(Scene scene, int seed, Runnable dawdle) throws Exception {
    Play play = new Play(seed, dawdle);
    scene.script.perform(play);
    return play.parts.toString();
  }

  /** A move that has no answer of its own. */
  static Move deed(String name, Deed deed) {
    return new Move(
        name,
        () -> {
          deed.perform();
          return "";
        });
  }

  interface Deed {
    void perform() throws Exception;
  }

  int draw(int bound) {
    return random.nextInt(bound);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(draw(choices.size()));
  }

  Part part(Move move) {
    Part part = new Part(move);
    parts.add(part);
    return part;
  }

  /** So many of the moves, one after another. */
  Runnable some(int count, List<Move> moves) {
    List<Part> drawn = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      drawn.add(part(oneOf(moves)));
    }
    return () -> drawn.forEach(Part::run);
  }
}
