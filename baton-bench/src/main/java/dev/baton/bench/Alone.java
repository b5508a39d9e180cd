package dev.baton.bench;

import dev.baton.bench.Subject.Mutex;
import dev.baton.bench.Subject.Pipe;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Pairs of operations a microsecond, in one thread that never has to wait. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Alone {
  private static final Object MESSAGE = new Object();

  @Param("unbounded/baton")
  public String subject = "";

  @SuppressWarnings("NullAway.Init")
  private Subject made;

  private int count;

  @Setup
  public void make() {
    made = Row.make(subject);
  }

  @Benchmark
  public Object pair() throws InterruptedException {
    if (made instanceof Pipe pipe) {
      pipe.put(MESSAGE, count++);
      return pipe.take();
    }
    Mutex mutex = (Mutex) made;
    mutex.acquire();
    mutex.release();
    return mutex;
  }
}
