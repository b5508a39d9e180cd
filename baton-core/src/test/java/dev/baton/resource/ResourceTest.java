package dev.baton.resource;

import static dev.baton.process.Processes.parfor;
import static dev.baton.resource.Resource.create;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.process.Task;
import dev.baton.sync.Semaphore;
import dev.baton.sync.Single;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ResourceTest {
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Single<Throwable> uncaught = new Single<>();
  private final IOException failure = new IOException("disk");
  private final Semaphore never = new Semaphore(0);
  private final Sample sample = new Sample();

  private final class Sample extends Resource {
    final Operation<String, String> accepted = operation("accepted");
    final Operation<Task<?>, String> perform =
        procedure(
            "perform",
            task -> {
              task.run();
              return "done";
            });
    Task<?> last = () -> log.add("final");

    Sample() {
      super("sample");
    }

    @Override
    protected void finalCode() throws Exception {
      last.run();
    }
  }

  private Task<?> blocksAndLogs(String name) {
    return () -> {
      try {
        never.acquire();
      } finally {
        log.add(name);
      }
    };
  }

  @Test
  void sendsThatAreDroppedBeforeCreationGiveNotice() {
    sample.accepted.send("x", () -> log.add("accepted"));
    sample.perform.send(() -> log.add("ran"), () -> log.add("procedure"));
    sample.destroy();
    assertThat(log).containsExactlyInAnyOrder("accepted", "procedure", "final");
  }

  private void crash() throws IOException {
    Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.set(e));
    throw failure;
  }

  @Test
  void processesStartAtCreationOneForEachIndex() throws Exception {
    sample.processes("row", 1, 3, i -> log.add(Thread.currentThread().getName()));
    sample.processes("cell", 0, 2, 5, 7, (i, j) -> log.add(i + "," + j));
    sample.perform.send(() -> log.add("sent"));
    assertThat(sample).hasToString("Resource sample[NEW, processes=7]");
    assertThatThrownBy(sample::join).hasMessageContaining("Resource.create first");
    assertThatThrownBy(() -> sample.accepted.call("a")).hasMessageContaining("Resource.create");
    assertThat(log).isEmpty();
    create(sample).join();
    assertThat(log)
        .containsExactlyInAnyOrder("row[1]", "row[2]", "0,5", "0,6", "1,5", "1,6", "sent");
    assertThatThrownBy(() -> create(sample)).hasMessageContaining("created once");
  }

  @Test
  void destroyStopsEverythingAndThenRunsTheFinalCodeOnce() throws Exception {
    sample.process("declared", blocksAndLogs("declared"));
    create(sample).perform.send(blocksAndLogs("sent"));
    Call<Boolean> guest =
        Call.waiting(
            () -> {
              assertThatThrownBy(() -> sample.perform.call(blocksAndLogs("guest")))
                  .isInstanceOf(DestroyedException.class);
              return Thread.interrupted();
            });
    Call<String> caller = Call.waiting(() -> sample.accepted.call("a"));
    sample.accepted.send("b", () -> log.add("dropped"));
    parfor(
        0,
        4,
        i -> {
          sample.destroy();
          assertThat(log).endsWith("final");
        });
    assertThat(log).containsExactlyInAnyOrder("declared", "sent", "guest", "dropped", "final");
    assertThat(guest.result()).as("interrupt left behind").isFalse();
    assertThat(caller.failure()).isInstanceOf(DestroyedException.class);
    for (Task<?> late :
        List.<Task<?>>of(
            () -> sample.accepted.send("c"),
            () -> sample.perform.send(() -> {}),
            () -> sample.perform.call(() -> {}),
            () -> sample.process("late", () -> {}))) {
      assertThatThrownBy(late::run).isInstanceOf(DestroyedException.class);
    }
    assertThat(sample.perform.tryCall(() -> {}).status())
        .isEqualTo(OperationResult.Status.DESTROYED);
  }

  @Test
  void aCallInRendezvousFailsWhenItsServerIsStopped() throws Exception {
    Single<String> inBody = new Single<>();
    sample.process(
        "server",
        () ->
            sample.accepted.accept(
                argument -> {
                  inBody.set(argument);
                  return new Single<String>().get();
                }));
    create(sample);
    Call<String> caller = Call.start(() -> sample.accepted.call("a"));
    inBody.get();
    sample.destroy();
    assertThat(caller.failure()).isInstanceOf(DestroyedException.class);
  }

  @Test
  void aProcedureThatFinishesDuringDestroyReturnsItsResultWithNoInterrupt() throws Exception {
    create(sample);
    Single<String> inside = new Single<>();
    Task<?> stubborn =
        () -> {
          inside.set("inside");
          Call.until(Thread.currentThread()::isInterrupted);
        };
    Call<String> guest = Call.start(() -> sample.perform.call(stubborn) + Thread.interrupted());
    inside.get();
    sample.destroy();
    assertThat(guest.result()).isEqualTo("donefalse");
  }

  @Test
  void aCallersOwnInterruptReachesItsProcedure() throws Exception {
    Call.waiting(() -> create(sample).perform.call(never::acquire)).interruptAndSeeItThrow();
  }

  @Test
  void destroyGoesOnThroughAnInterruptAndKeepsIt() throws Exception {
    sample.process("declared", blocksAndLogs("declared"));
    sample.last = () -> log.add("final " + Thread.currentThread().isInterrupted());
    create(sample);
    Thread.currentThread().interrupt();
    sample.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(log).containsExactly("declared", "final false");
  }

  @Test
  void itsOwnCodeMayDestroyItButNotJoinIt() throws Exception {
    sample.processes("quitter", 0, 2, i -> sample.destroy());
    sample.last =
        () -> {
          sample.destroy();
          log.add("final");
        };
    create(sample).join();
    assertThat(log).containsExactly("final");
    Sample other = create(new Sample());
    assertThatThrownBy(() -> other.perform.call(other::join)).hasMessageContaining("join itself");
    assertThat(other.perform.call(other::destroy)).isEqualTo("done");
    assertThat(other.isDestroyed() && other.accepted.isDestroyed()).isTrue();
  }

  @Test
  void oneThatWasNeverCreatedRunsOnlyItsFinalCode() {
    sample.process("declared", () -> log.add("declared"));
    sample.destroy();
    assertThat(log).containsExactly("final");
  }

  @Test
  void whenADeclaredProcessFailsNobodyIsLeftWaiting() throws Exception {
    sample.process(
        "server",
        () -> {
          never.acquire();
          crash();
        });
    create(sample);
    Call<String> caller = Call.waiting(() -> sample.accepted.call("a"));
    never.release();
    assertThat(caller.failure()).isInstanceOf(DestroyedException.class).hasCause(failure);
    assertThatThrownBy(sample::destroy).isInstanceOf(CompletionException.class).hasCause(failure);
    sample.destroy();
    assertThatThrownBy(sample::join).hasCause(failure);
    assertThat(uncaught.get()).hasCause(failure);
    assertThat(log).containsExactly("final");
  }

  @Test
  void whenASendFailsItIsReportedAndTheResourceLivesOn() throws Exception {
    create(sample).perform.send(this::crash, () -> log.add("notice"));
    assertThatThrownBy(sample::join).hasCause(failure);
    assertThat(uncaught.get()).hasCause(failure);
    assertThat(sample.perform.call(() -> {})).isEqualTo("done");
    assertThat(log).containsExactly("notice");
  }

  @Test
  void destroyReportsAFailureOfTheFinalCodeOnce() {
    sample.last =
        () -> {
          throw failure;
        };
    assertThatThrownBy(create(sample)::destroy).hasCause(failure);
    sample.destroy();
  }

  @Test
  void aCallThatRacesDestroyIsWhollyBeforeOrWhollyAfter() throws Exception {
    for (int round = 0; round < 200; round++) {
      Sample racing = new Sample();
      AtomicInteger served = new AtomicInteger();
      AtomicInteger answered = new AtomicInteger();
      racing.process(
          "server",
          () -> {
            while (true) {
              racing.accepted.accept(argument -> "" + served.incrementAndGet());
            }
          });
      racing.last = () -> served.set(-served.get());
      create(racing);
      parfor(
          0,
          3,
          i -> {
            for (int call = 0; call < 3; call++) {
              var result = racing.accepted.tryCall("a", Duration.ofHours(1));
              answered.addAndGet(result.isServed() ? 1 : 0);
            }
            racing.destroy();
          });
      assertThat(served).hasValue(-answered.get());
    }
  }

  @Test
  void aGlobalIsCreatedOnceOnFirstUseAndTriesAgainAfterAFailure() throws Exception {
    AtomicInteger attempts = new AtomicInteger();
    sample.process("declared", () -> log.add("started"));
    Global<Sample> global =
        new Global<>(() -> attempts.incrementAndGet() == 1 ? List.<Sample>of().get(0) : sample);
    assertThat(attempts).hasValue(0);
    assertThatThrownBy(global::get).isInstanceOf(IndexOutOfBoundsException.class);
    parfor(0, 8, i -> assertThat(global.get()).isSameAs(sample));
    sample.join();
    assertThat(attempts).hasValue(2);
    assertThat(log).containsExactly("started");
  }
}
