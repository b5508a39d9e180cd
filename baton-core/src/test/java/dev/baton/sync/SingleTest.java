package dev.baton.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SingleTest {
  private final Single<String> word = new Single<>("word");

  @Test
  void allReadersGetTheOneValue() throws Exception {
    Call<String> first = Call.waiting(word::get);
    Call<String> quitter = Call.waiting(word::get);
    Call<String> last = Call.waiting(word::get);
    quitter.interruptAndSeeItThrow();
    assertThat(word.tryGet()).isEmpty();
    assertThat(word.tryGet(Duration.ofMillis(1))).isEmpty();
    word.set("one");
    assertThat(List.of(first.result(), last.result(), word.get())).containsOnly("one");
  }

  @Test
  void aSecondWriteThrowsAndChangesNothing() {
    assertThatThrownBy(() -> word.set(null)).isInstanceOf(NullPointerException.class);
    word.set("one");
    assertThatThrownBy(() -> word.set("two")).hasMessageContaining("Single word is already set");
    assertThat(word.tryGet()).contains("one");
  }

  @Test
  void ofRacingWritersOneWinsAndAllReadIt() throws Exception {
    List<Single<Integer>> singles = Stream.generate(Single<Integer>::new).limit(3_000).toList();
    AtomicIntegerArray wins = new AtomicIntegerArray(singles.size());
    Storm storm = new Storm();
    for (int i = 0; i < 6; i++) {
      int me = i;
      storm.start(
          random -> {
            for (int k = 0; k < singles.size(); k++) {
              boolean won = me < 3 && trySet(singles.get(k), me);
              wins.addAndGet(k, won ? 1 : 0);
              assertThat(read(singles.get(k)) == me).isEqualTo(won);
            }
          });
    }
    storm.rage();
    for (int k = 0; k < singles.size(); k++) {
      assertThat(wins.get(k)).isOne();
    }
  }

  private static boolean trySet(Single<Integer> single, int value) {
    try {
      single.set(value);
      return true;
    } catch (IllegalStateException lost) {
      return false;
    }
  }

  private static int read(Single<Integer> single) {
    while (true) {
      try {
        return single.get();
      } catch (InterruptedException again) {
        // The storm's doing.
      }
    }
  }
}
