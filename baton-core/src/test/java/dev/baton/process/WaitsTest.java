package dev.baton.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.kernel.Call;
import dev.baton.sync.Semaphore;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WaitsTest {
  private final Semaphore forks = new Semaphore("forks", 0);

  @Test
  void theDumpSaysWhoWaitsForWhatAndKeepsNamesAsText() throws Exception {
    Channel<String> jobs = Channel.unbounded("jobs\u001b[2J");
    Channel<String> stop = Channel.synchronous("stop");
    Call<?> ann = named("ann", () -> forks.tryAcquire(Duration.ofDays(1)));
    Call<?> bob = named("bob", () -> Select.first(jobs.onReceive(), stop.onReceive()));

    assertThat(Waits.snapshot())
        .contains(new Waits.Wait(ann.thread(), "Semaphore.acquire", forks, true));
    assertThat(Waits.dump())
        .contains(
            "ann waits, with a timeout, in Semaphore.acquire for "
                + "Semaphore forks[0 free, waiting: ann]",
            "bob waits in Select for Channel jobs\\u001b[2J[0 buffered, waiting to receive: bob] "
                + "or Channel stop[0 buffered, waiting to receive: bob]");

    ann.interruptAndSeeItThrow();
    bob.interruptAndSeeItThrow();
    assertThat(Waits.dump()).doesNotContain("ann waits", "bob waits");
  }

  @Test
  void threadsAreStuckOnlyIfNoneCanGoOnByItself() throws Exception {
    Spawned child = Processes.spawn(forks::acquire);
    Thread parent = Call.waitingTo(child::join).thread();
    Call<Boolean> timed = Call.waiting(() -> forks.tryAcquire(Duration.ofDays(1)));
    Call.until(() -> Waits.areStuck(() -> List.of(parent, child.thread())));

    assertThat(Waits.areStuck(() -> List.of(parent))).as("its child is not listed").isFalse();
    assertThat(Waits.areStuck(() -> List.of(child.thread(), timed.thread()))).isFalse();
    assertThat(Waits.areStuck(() -> List.of(child.thread(), Thread.currentThread()))).isFalse();
    var growing =
        List.of(List.of(child.thread()), List.of(child.thread(), timed.thread())).iterator();
    assertThat(Waits.areStuck(growing::next)).as("one was started meanwhile").isFalse();
    forks.release(2);
    assertThat(Waits.areStuck(() -> List.of(parent, child.thread()))).isFalse();
  }

  @Test
  void threadsThatPassTheTurnBackAndForthAreNeverStuck() throws Exception {
    Semaphore other = new Semaphore(1);
    Spawned ping = Processes.spawn(() -> relay(forks, other));
    Spawned pong = Processes.spawn(() -> relay(other, forks));
    for (int i = 0; i < 5_000; i++) {
      assertThat(Waits.areStuck(() -> List.of(ping.thread(), pong.thread()))).isFalse();
    }
    ping.interrupt();
    pong.interrupt();
  }

  @Test
  void aThreadThatHasEndedIsForgotten() throws Exception {
    Call<Boolean> call = Call.waitingTo(forks::acquire);
    forks.release();
    call.thread().join();
    WeakReference<Thread> ended = new WeakReference<>(call.thread());
    call = null;
    Call.assertCollected(ended);
  }

  private static void relay(Semaphore from, Semaphore to) throws InterruptedException {
    while (true) {
      from.acquire();
      to.release();
    }
  }

  private static Call<?> named(String name, Callable<?> code) {
    return Call.start(Thread.ofVirtual().name(name), code).parked();
  }
}
