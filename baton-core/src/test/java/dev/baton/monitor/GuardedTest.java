package dev.baton.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import dev.baton.sync.Semaphore;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What protected objects and regions both promise. */
@Timeout(120)
class GuardedTest {
  private static final Duration FOR_EVER = Duration.ofSeconds(Long.MAX_VALUE);

  interface Door {
    boolean tryRun(Runnable body, Duration timeout) throws InterruptedException;
  }

  @Nested
  class OfProtected extends Promises {
    private final Protected object = new Protected();

    @Override
    Door when(BooleanSupplier guard) {
      return object.entry(guard)::tryRun;
    }

    @Override
    void run(Runnable body) {
      object.run(body);
    }
  }

  @Nested
  class OfRegion extends Promises {
    private final Region<String> region = new Region<>("variables");

    @Override
    Door when(BooleanSupplier guard) {
      Region.Guarded<String> guarded = region.when(x -> guard.getAsBoolean());
      return (body, timeout) -> guarded.tryRun(x -> body.run(), timeout);
    }

    @Override
    void run(Runnable body) {
      region.run(x -> body.run());
    }
  }

  abstract static class Promises {
    private final List<Object> order = new ArrayList<>();
    private int tokens;

    abstract Door when(BooleanSupplier guard);

    abstract void run(Runnable body);

    private Call<Boolean> waiting(Door door, Runnable body) {
      return Call.waiting(() -> door.tryRun(body, FOR_EVER));
    }

    private Call<Boolean> waitingForToken(Door door, Object name) {
      return waiting(
          door,
          () -> {
            tokens--;
            order.add(name);
          });
    }

    @Test
    void theLeavingProcessRunsTheWaitingBodiesBeforeAnyNewCall() throws Exception {
      Call<Boolean> queued =
          waiting(when(() -> tokens > 0), () -> order.add(Thread.currentThread()));
      List<Call<Boolean>> newcomers = new ArrayList<>();
      Thread leaver = Thread.currentThread();
      run(
          () -> {
            tokens++;
            newcomers.add(Call.waitingTo(() -> run(() -> order.add("newcomer"))));
          });
      assertThat(queued.result() && newcomers.get(0).result()).isTrue();
      assertThat(order).containsExactly(leaver, "newcomer");
    }

    @Test
    void theOldestTrueGuardGoesFirstWhoeverLeftTheQueuesMeanwhile() throws Exception {
      Random random = new Random(1);
      boolean[] open = new boolean[4];
      List<Door> doors =
          IntStream.range(0, 4).mapToObj(i -> when(() -> open[i] && tokens > 0)).toList();
      record Queued(int name, int door, Call<Boolean> call) {}
      List<Queued> queued = new ArrayList<>();
      for (int step = 0; step < 900; step++) {
        int choice = queued.isEmpty() ? 0 : random.nextInt(step < 450 ? 5 : 12);
        if (choice < 3) {
          int door = random.nextInt(4);
          queued.add(new Queued(step, door, waitingForToken(doors.get(door), step)));
        } else if (choice == 3) {
          queued.remove(random.nextInt(queued.size())).call().interruptAndSeeItThrow();
        } else {
          int sure = queued.get(random.nextInt(queued.size())).door();
          run(
              () -> {
                IntStream.range(0, 4).forEach(i -> open[i] = i == sure || random.nextBoolean());
                tokens = 1;
              });
          Queued oldest = queued.stream().filter(q -> open[q.door()]).findFirst().orElseThrow();
          assertThat(order).last().isEqualTo(oldest.name());
          queued.remove(oldest);
        }
      }
      for (Queued left : queued) {
        left.call().interruptAndSeeItThrow();
      }
    }

    @Test
    void aBodyThatOpensAnOlderGuardLetsItGoBeforeYoungerOnes() throws Exception {
      waiting(when(() -> order.contains("second")), () -> order.add("first"));
      waiting(when(() -> tokens > 0), () -> order.add("second"));
      waiting(when(() -> tokens > 0), () -> order.add("third"));
      run(() -> tokens++);
      assertThat(order).containsExactly("second", "first", "third");
    }

    @Test
    void callsThatShareAGuardShareItsTests() throws Exception {
      int[] tests = {0};
      Door door = when(() -> ++tests[0] > 0 && tokens > 0);
      IntStream.range(0, 50).forEach(i -> waitingForToken(door, i));
      tests[0] = 0;
      run(() -> {});
      assertThat(tests[0]).isOne();
      run(() -> tokens = 50);
      assertThat(order).containsExactlyElementsOf(IntStream.range(0, 50).boxed().toList());
    }

    @Test
    void whenTwoGuardsComeTrueJustAsTheFirstIsInterruptedOneOfThemEnters() throws Exception {
      for (int round = 0; round < 200; round++) {
        order.clear();
        Call<Boolean> first = waitingForToken(when(() -> tokens > 0), "first");
        Call<Boolean> second = waitingForToken(when(() -> tokens > 0), "second");
        first.thread().interrupt();
        for (int spin = 0; spin < round * 5; spin++) {
          Thread.onSpinWait();
        }
        run(() -> tokens++);
        first.thread().join();
        if (first.outcome().state() == Future.State.SUCCESS) {
          second.interruptAndSeeItThrow();
          assertThat(order).containsExactly("first");
        } else {
          assertThat(second.result()).isTrue();
          assertThat(order).containsExactly("second");
        }
      }
    }

    @Test
    void aBodyThatBeatsAnInterruptSucceedsAndTheInterruptStays() throws Exception {
      Door door = when(() -> tokens > 0);
      Call<Boolean> call =
          Call.waiting(() -> door.tryRun(() -> {}, FOR_EVER) && Thread.interrupted());
      run(
          () -> {
            call.thread().interrupt();
            tokens++;
          });
      assertThat(call.result()).isTrue();
    }

    @Test
    void whatAGuardOrABodyThrowsGoesToItsOwnCallerAlone() throws Exception {
      Call<Boolean> badGuard = waiting(when(() -> 1 / (1 - tokens) < 0), () -> order.add("never"));
      Call<Boolean> badBody = waiting(when(() -> tokens > 0), () -> order.get(9));
      Call<Boolean> good = waiting(when(() -> tokens > 0), () -> order.add("good"));
      run(() -> tokens++);
      assertThat(badGuard.failure()).isInstanceOf(ArithmeticException.class);
      assertThat(badBody.failure()).isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(good.result()).isTrue();
      assertThatThrownBy(() -> when(() -> 1 / (1 - tokens) < 0).tryRun(() -> {}, Duration.ZERO))
          .isInstanceOf(ArithmeticException.class);
      run(() -> order.add("usable"));
      assertThat(order).containsExactly("good", "usable");
    }

    @Test
    void aBodyMayNeitherEnterAgainNorWaitOnAnyThread() throws Exception {
      assertThatThrownBy(() -> run(() -> run(() -> {}))).hasMessageContaining("not reentrant");
      Call<Boolean> reenters = waiting(when(() -> tokens > 0), () -> run(() -> {}));
      Call<Boolean> waits =
          waiting(
              when(() -> tokens > 0),
              () ->
                  assertThatThrownBy(new Semaphore(0)::acquire)
                      .hasMessageContaining("cannot wait inside"));
      run(() -> tokens++);
      assertThat(reenters.failure()).hasMessageContaining("not reentrant");
      assertThat(waits.result()).isTrue();
    }

    @Test
    void aBodyWithNoGuardIgnoresInterrupts() {
      Thread.currentThread().interrupt();
      run(() -> tokens++);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(tokens).isOne();
    }

    @Test
    void aCallThatNeverWaitsDoesNotFailForABusyLock() throws Exception {
      Door door = when(() -> tokens < 8);
      List<Call<Boolean>> calls = new ArrayList<>();
      run(
          () -> {
            for (int i = 0; i < 8; i++) {
              calls.add(Call.waiting(() -> door.tryRun(() -> tokens++, Duration.ZERO)));
            }
          });
      for (Call<Boolean> call : calls) {
        assertThat(call.result()).isTrue();
      }
    }

    @Test
    void aTimedCallGivesUpAtABusyLock() throws Exception {
      Door door = when(() -> true);
      run(
          () -> {
            Call<Boolean> call =
                Call.start(() -> door.tryRun(() -> tokens++, Duration.ofMillis(1)));
            Call.until(call.outcome()::isDone);
          });
      assertThat(tokens).isZero();
    }

    @Test
    void callsThatAreOverLeaveNothingBehind() throws Exception {
      Door door = when(() -> tokens > 0);
      Call<Boolean> oldest = waiting(when(() -> tokens > 1), () -> {});
      long before = Call.liveBytes();
      for (int i = 0; i < 200_000; i++) {
        assertThat(door.tryRun(() -> {}, Duration.ofNanos(1))).isFalse();
      }
      assertThat(Call.liveBytes() - before).isLessThan(2_000_000);
      WeakReference<Thread> served = new WeakReference<>(waiting(door, () -> {}).thread());
      run(() -> tokens++);
      Call.until(() -> served.refersTo(null) || !served.get().isAlive());
      Call.assertCollected(served);
      oldest.interruptAndSeeItThrow();
    }

    @Test
    void eachItemPassesABufferOnceUnderInterruptsAndTimeouts() throws Exception {
      int each = 2_000;
      Queue<Integer> buffer = new ArrayDeque<>();
      Door notFull = when(() -> buffer.size() < 2);
      Door notEmpty = when(() -> !buffer.isEmpty());
      AtomicIntegerArray taken = new AtomicIntegerArray(3 * each);
      Storm storm = new Storm();
      for (int i = 0; i < 3; i++) {
        int from = i * each;
        storm.start(
            random -> {
              for (int item = from; item < from + each; item++) {
                int put = item;
                persist(notFull, () -> buffer.add(put), random);
              }
            });
        storm.start(
            random -> {
              for (int count = 0; count < each; count++) {
                persist(notEmpty, () -> taken.incrementAndGet(buffer.remove()), random);
              }
            });
      }
      storm.rage();
      assertThat(buffer).isEmpty();
      assertThat(IntStream.range(0, 3 * each).map(taken::get)).containsOnly(1);
    }

    private static void persist(Door door, Runnable body, Random random) {
      while (true) {
        try {
          if (door.tryRun(body, random.nextInt(4) == 0 ? FOR_EVER : Storm.moment(random))) {
            return;
          }
        } catch (InterruptedException e) {
          // It had no effect, so try again.
        }
      }
    }
  }
}
