package dev.baton.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class AtomicTest {
  private final Atomic atomic = new Atomic("books");
  private int count;

  @Test
  void actionsRunInOrderOnTheirOwnThreadsAndKeepTheirInterrupts() throws Exception {
    List<Thread> order = new ArrayList<>();
    List<Call<Boolean>> calls = new ArrayList<>();
    atomic.run(
        () -> {
          for (int i = 0; i < 5; i++) {
            calls.add(
                Call.waiting(
                    () ->
                        atomic.call(() -> order.add(Thread.currentThread()))
                            && Thread.interrupted()));
            calls.get(i).thread().interrupt();
          }
          assertThat(atomic.toString()).startsWith("Atomic books[held by").contains("entering");
        });
    for (Call<Boolean> call : calls) {
      assertThat(call.result()).isTrue();
    }
    assertThat(order).isEqualTo(calls.stream().map(Call::thread).toList());
  }

  @Test
  void anActionMayUseAnotherAtomicButNotItsOwn() {
    assertThat(atomic.call(() -> new Atomic().call(() -> 7))).isEqualTo(7);
    assertThatThrownBy(() -> atomic.run(() -> atomic.run(() -> count++)))
        .hasMessageContaining("not reentrant");
    assertThat(atomic.call(() -> count)).isZero();
  }

  @Test
  void noIncrementIsLostUnderInterrupts() throws Exception {
    Storm storm = new Storm();
    for (int i = 0; i < 6; i++) {
      storm.start(
          random -> {
            for (int round = 0; round < 5_000; round++) {
              atomic.run(() -> count++);
            }
          });
    }
    storm.rage();
    assertThat(count).isEqualTo(30_000);
  }
}
