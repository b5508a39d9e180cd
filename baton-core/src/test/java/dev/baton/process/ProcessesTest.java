package dev.baton.process;

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;
import static dev.baton.process.Processes.spawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.Channel;
import dev.baton.kernel.Call;
import dev.baton.sync.Single;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ProcessesTest {
  private final Single<String> never = new Single<>();
  private final IOException failure = new IOException("first");

  @Test
  void parforRunsEachIndexOnAVirtualThread() throws Exception {
    boolean[] virtual = new boolean[5];
    parfor(-2, 3, i -> virtual[i + 2] = Thread.currentThread().isVirtual());
    parfor(3, -2, i -> never.get());
    par();
    assertThat(virtual).containsOnly(true);
    assertThatThrownBy(() -> parfor(Integer.MIN_VALUE, Integer.MAX_VALUE, i -> {}))
        .hasMessageContaining("too many");
  }

  @Test
  void aFailingProducerInterruptsItsConsumer() {
    Channel<String> channel = Channel.unbounded();
    assertThatThrownBy(
            () ->
                par(
                    channel::receive,
                    () -> {
                      Call.until(() -> channel.toString().contains("waiting"));
                      throw failure;
                    }))
        .isSameAs(failure)
        .hasNoSuppressedExceptions();
  }

  @Test
  void aFailureAlsoStopsThoseThatHaveNotStartedYet() {
    AtomicInteger ended = new AtomicInteger();
    assertThatThrownBy(
            () ->
                parfor(
                    0,
                    10_000,
                    i -> {
                      try {
                        if (i == 0) {
                          throw failure;
                        }
                        never.get();
                      } finally {
                        ended.incrementAndGet();
                      }
                    }))
        .isSameAs(failure);
    assertThat(ended).hasValue(10_000);
  }

  @Test
  void laterFailuresAreSuppressed() {
    AssertionError later = new AssertionError("later");
    assertThatThrownBy(
            () ->
                par(
                    () -> {
                      throw failure;
                    },
                    () -> whenInterrupted(() -> Processes.<IOException>par(this::fail)),
                    () ->
                        whenInterrupted(
                            () -> {
                              throw later;
                            })))
        .isSameAs(failure);
    assertThat(failure.getSuppressed()).containsExactly(later);
  }

  @Test
  void anInterruptedParStopsItsProcessesAndWaitsForThem() throws Exception {
    Single<String> cleaning = new Single<>();
    Single<String> mayEnd = new Single<>();
    Call<Boolean> parent =
        Call.waitingTo(
            () ->
                par(
                    () ->
                        whenInterrupted(
                            () -> {
                              cleaning.set("now");
                              mayEnd.get();
                            })));
    parent.thread().interrupt();
    cleaning.get();
    parent.parked();
    mayEnd.set("now");
    assertThat(parent.failure()).isInstanceOf(InterruptedException.class);
  }

  @Test
  void aPendingInterruptStartsNothing() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> par(() -> never.set("ran"))).isInstanceOf(InterruptedException.class);
    assertThat(never.tryGet()).isEmpty();
  }

  @Test
  void aSpawnedProcessCanBeJoinedAndStopped() throws Exception {
    Spawned process = spawn("reader", never::get);
    assertThat(process.tryJoin() || process.tryJoin(Duration.ofMillis(1))).isFalse();
    process.interrupt();
    assertThat(process.tryJoin(Duration.ofSeconds(Long.MAX_VALUE))).isTrue();
    assertThat(process).hasToString("Spawned reader[ended]");
  }

  @Test
  void aSpawnedFailureGoesToTheHandlerAndToEveryJoin() throws Exception {
    CompletableFuture<Throwable> reported = new CompletableFuture<>();
    Spawned process =
        spawn(
            () -> {
              Thread.currentThread().setUncaughtExceptionHandler((t, e) -> reported.complete(e));
              throw failure;
            });
    assertThat(reported.get()).hasCause(failure);
    assertThatThrownBy(process::join).isInstanceOf(CompletionException.class).hasCause(failure);
    assertThatThrownBy(process::tryJoin).hasCause(failure);
  }

  private void fail() throws IOException {
    throw failure;
  }

  private <X extends Exception> void whenInterrupted(Task<X> task) throws X, InterruptedException {
    try {
      never.get();
    } catch (InterruptedException expected) {
      task.run();
    }
  }
}
