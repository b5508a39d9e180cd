package dev.baton.check.generated;

import dev.baton.check.generated.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small concurrent program, made from a seed. Its outcome is each thread's final {@code r}. */
record Sample(int seed, List<List<Statement>> threads) {
  /** A program draws on one or two of these, so that its threads meet. */
  private static final List<List<Kind>> THEMES =
      List.of(
          List.of(Kind.READ_VOLATILE, Kind.WRITE_VOLATILE, Kind.ADD, Kind.IF, Kind.ASSERT),
          List.of(
              Kind.READ, Kind.WRITE, Kind.SPIN, Kind.WRITE_VOLATILE, Kind.WRITE_VOLATILE, Kind.IF),
          List.of(
              Kind.READ_CELL, Kind.WRITE_CELL, Kind.SYNCHRONIZED, Kind.SYNCHRONIZED, Kind.LOCKED),
          List.of(
              Kind.PUBLISH,
              Kind.FETCH,
              Kind.FETCH,
              Kind.WITHDRAW,
              Kind.READ_BOX,
              Kind.WRITE_BOX,
              Kind.NEW_BOX),
          List.of(
              Kind.SYNCHRONIZED,
              Kind.SYNCHRONIZED,
              Kind.ADD,
              Kind.READ_VOLATILE,
              Kind.WRITE_VOLATILE),
          List.of(Kind.AWAIT, Kind.NOTIFY, Kind.NOTIFY, Kind.NOTIFY_ALL, Kind.ADD),
          List.of(Kind.LOCKED, Kind.TRY_LOCKED, Kind.ADD, Kind.WRITE, Kind.READ, Kind.ASSERT),
          List.of(Kind.JOIN, Kind.IS_ALIVE, Kind.READ, Kind.WRITE, Kind.IF, Kind.ADD),
          List.of(
              Kind.INTERRUPT, Kind.INTERRUPT, Kind.INTERRUPTED, Kind.JOIN, Kind.AWAIT, Kind.ADD));

  static Sample of(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Kind> kinds = new ArrayList<>(THEMES.get(seed % THEMES.size()));
    if (random.nextBoolean()) {
      kinds.addAll(THEMES.get(random.nextInt(THEMES.size())));
    }
    int count = 2 + random.nextInt(2);
    List<List<Statement>> threads = new ArrayList<>();
    for (int thread = 0; thread < count; thread++) {
      threads.add(block(random, kinds, thread, count == 2 ? 7 : 4));
    }
    // A third of the programs end a thread with a claim about what it has seen.
    if (random.nextInt(3) == 0) {
      threads
          .get(random.nextInt(count))
          .add(new Statement(Kind.ASSERT, 0, 1 + random.nextInt(2), List.of()));
    }
    return new Sample(seed, threads);
  }

  /** The room is about how many steps the block may take. */
  private static List<Statement> block(Random random, List<Kind> kinds, int thread, int size) {
    List<Statement> block = new ArrayList<>();
    for (int room = size; room > 0; room--) {
      Kind kind = kinds.get(random.nextInt(kinds.size()));
      int target = random.nextInt(3) / 2;
      int value = 1 + random.nextInt(2);
      switch (kind) {
        case SYNCHRONIZED, LOCKED, TRY_LOCKED, IF -> {
          int inside = 1 + random.nextInt(room);
          target = kind == Kind.SYNCHRONIZED ? random.nextInt(2) : 0;
          block.add(
              new Statement(
                  kind,
                  target,
                  random.nextInt(2),
                  block(random, kinds, thread, inside / 2 + inside % 2)));
          room -= inside;
        }
        case AWAIT, NOTIFY, NOTIFY_ALL -> {
          block.add(
              new Statement(
                  Kind.SYNCHRONIZED,
                  target,
                  0,
                  List.of(new Statement(kind, target, 0, List.of()))));
          room -= 2;
        }
        case JOIN, IS_ALIVE, INTERRUPT -> {
          if (thread > 0) { // Earlier threads have surely been started.
            block.add(new Statement(kind, random.nextInt(thread), 0, List.of()));
          }
        }
        default -> block.add(new Statement(kind, target, value, List.of()));
      }
    }
    return block;
  }

  String className() {
    return "Sample" + seed;
  }

  String toJava() {
    StringBuilder starts = new StringBuilder();
    for (int i = 0; i < threads.size(); i++) {
      starts.append(
          """
          threads[%d] = new Thread(() -> {
            int r = 0;
            Box box = new Box();
            try {
              if (args.length > 0) Thread.sleep(0, (int) (Math.random() * 100_000));
          %s
            } catch (InterruptedException e) {
              r = -1;
            }
            results[%d] = r;
          });
          threads[%d].start();
          """
              .formatted(i, Statement.toJava(threads.get(i)), i, i));
    }
    return """
    public class %s {
      static class Box { int value; }
      static int plain0, plain1, ready0, ready1;
      static volatile int flag0, flag1;
      static volatile Box published;
      static final int[] cells = new int[2];
      static final Object monitor0 = new Object(), monitor1 = new Object();
      static final java.util.concurrent.atomic.AtomicInteger counter = new java.util.concurrent.atomic.AtomicInteger();
      static final java.util.concurrent.locks.ReentrantLock lock = new java.util.concurrent.locks.ReentrantLock();

      public static String run(String[] args) throws Exception {
        Thread[] threads = new Thread[%d];
        long[] results = new long[threads.length];
    %s
        for (Thread thread : threads) thread.join();
        return java.util.Arrays.toString(results);
      }

      public static void main(String[] args) throws Exception {
        dev.baton.spec.Spec.outcome(run(args));
      }
    }
    """
        .formatted(className(), threads.size(), starts);
  }

  boolean uses(Kind kind) {
    return threads.stream().anyMatch(thread -> uses(thread, kind));
  }

  private static boolean uses(List<Statement> block, Kind kind) {
    return block.stream().anyMatch(each -> each.kind() == kind || uses(each.body(), kind));
  }
}
