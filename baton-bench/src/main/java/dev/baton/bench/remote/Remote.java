package dev.baton.bench.remote;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The time of one 64-byte message in a stream, and of one call with 64 bytes each way. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 7)
@Measurement(iterations = 5, time = 800, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"})
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Remote {
  private static final int STREAM_LENGTH = 100_000;
  private static final List<String> SUBJECTS = List.of("baton", "grpc", "grpc-direct");

  @Param("baton")
  public String subject;

  private Peers peers;

  @Setup
  public void connect() throws IOException, InterruptedException {
    peers = subject.equals("baton") ? new BatonPeers() : new GrpcPeers(!subject.equals("grpc"));
  }

  @TearDown
  public void close() {
    peers.close();
  }

  @Benchmark
  @OperationsPerInvocation(STREAM_LENGTH)
  public void stream() throws InterruptedException {
    peers.stream(STREAM_LENGTH);
  }

  @Benchmark
  public int call() throws InterruptedException {
    return peers.call();
  }

  /** Measures the cells whose {@code ROW/SUBJECT} holds a match of the argument, or all. */
  public static void main(String[] arguments) throws RunnerException {
    Pattern filter = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
    for (String row : List.of("stream", "call")) {
      double baton = Double.NaN;
      for (String subject : SUBJECTS) {
        if (filter.matcher(row + "/" + subject).find()) {
          Statistics times = measure(row, subject);
          double median = times.getPercentile(50);
          baton = subject.equals("baton") ? median : baton;
          System.out.println(
              String.format(
                  Locale.ROOT,
                  "%-18s %8.2f us (%.2f to %.2f); Baton takes %.2f of it",
                  row + "/" + subject,
                  median,
                  times.getMin(),
                  times.getMax(),
                  baton / median));
        }
      }
    }
  }

  private static Statistics measure(String row, String subject) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(Remote.class.getName() + "." + row))
            .param("subject", subject)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
  }
}
