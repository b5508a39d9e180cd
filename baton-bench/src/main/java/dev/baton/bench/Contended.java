package dev.baton.bench;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Operations a microsecond, with several threads. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 7, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Contended {
  private static final int QUOTA = 1_000_000;
  private static final Duration LIMIT = Duration.ofMillis(125);

  @Param("unbounded/baton")
  public String subject = "";

  @Param("p2")
  public String crew = "";

  /** What JMH divides by the time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Tally {
    public long operations;

    @Setup(Level.Iteration)
    public void reset() {
      operations = 0;
    }
  }

  @Benchmark
  public void batch(Tally tally) throws InterruptedException, ExecutionException {
    tally.operations += new Batch(crew, QUOTA).run(Row.make(subject), LIMIT);
  }
}
