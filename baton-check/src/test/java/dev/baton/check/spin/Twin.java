package dev.baton.check.spin;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One program, to be written as a Java class and as Promela processes.
 *
 * @param underPar whether the Java starts its threads with {@code par}, or as plain threads
 */
record Twin(int seed, List<Code> threads, boolean underPar) {
  /** How many locks and semaphores there are. These two numbers are also in prelude.pml. */
  static final int LAYERS = 2;

  static final int VARIABLES = 4 * LAYERS + 1;

  String name() {
    return "Twin" + seed;
  }

  String java() {
    String variables =
        lines(
            VARIABLES,
            i ->
                i % 2 == 0
                    ? "static volatile int v" + i + ";"
                    : "static final AtomicInteger v" + i + " = new AtomicInteger();");
    String locks =
        lines(
            LAYERS,
            """
            static final Object lock%1$d = new Object();
            static final Semaphore semaphore%1$d = new Semaphore(1);\
            """
                ::formatted);
    String methods =
        lines(
            threads.size(),
            i ->
                "static void thread%d() throws Exception {\n%s\n}"
                    .formatted(i, threads.get(i).java()));
    String start =
        underPar
            ? IntStream.range(0, threads.size())
                .mapToObj("() -> thread%d()"::formatted)
                .collect(joining(", ", "dev.baton.process.Processes.par(", ");"))
            : lines(
                threads.size(),
                """
                new Thread(() -> {
                  try { thread%d(); } catch (Exception e) { throw new IllegalStateException(e); }
                }).start();\
                """
                    ::formatted);
    return """
    import dev.baton.spec.Spec;
    import dev.baton.sync.Semaphore;
    import java.util.concurrent.atomic.AtomicInteger;

    public class %s {
    %s
    %s
    %s
    public static void main(String[] args) throws Exception {
    %s
    }
    }
    """
        .formatted(name(), variables, locks, methods, start);
  }

  String promelaProcesses() {
    return lines(
        threads.size(),
        i ->
            "proctype %s_%d(byte me) {\n%s;\nhalted: skip\n}"
                .formatted(name(), i, threads.get(i).promela()));
  }

  /** The branch of Promela's {@code init} that starts this program. */
  String promelaStart() {
    return ":: seed == %d -> %s"
        .formatted(seed, lines(threads.size(), i -> "run %s_%2$d(%2$d);".formatted(name(), i)));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }
}
