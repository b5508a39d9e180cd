package dev.baton.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ReadersWritersLockTest {
  private final ReadersWritersLock lock = new ReadersWritersLock("index");
  private final AtomicInteger readers = new AtomicInteger();
  private final AtomicInteger writes = new AtomicInteger();
  private int value;

  @Test
  void requestsAreGrantedInOrderAndNeighbouringReadersTogether() throws Exception {
    Barrier together = new Barrier(2);
    lock.startRead();
    Call<Boolean> writer = Call.waitingTo(() -> lock.write(() -> value++));
    assertThat(Call.start(lock::tryStartRead).result()).as("no overtaking").isFalse();
    Call<Integer> first = Call.waiting(() -> lock.read(() -> meet(together)));
    Call<Integer> second = Call.waiting(() -> lock.read(() -> meet(together)));
    Call<Boolean> laterWriter = Call.waitingTo(() -> lock.write(() -> value++));
    Call<Integer> last = Call.waiting(() -> lock.read(() -> value));
    lock.endRead();
    assertThat(writer.result() && laterWriter.result()).isTrue();
    assertThat(new int[] {first.result(), second.result(), last.result()}).containsExactly(1, 1, 2);
  }

  private int meet(Barrier barrier) throws InterruptedException {
    barrier.await();
    return value;
  }

  @Test
  void whenAWriterGivesUpTheReadersBehindItGoIn() throws Exception {
    lock.startRead();
    Call<Boolean> writer = Call.waitingTo(lock::startWrite);
    Call<Boolean> reader = Call.waitingTo(lock::startRead);
    writer.interruptAndSeeItThrow();
    assertThat(reader.result()).isTrue();
    assertThat(lock).hasToString("ReadersWritersLock index[readers=2]");
  }

  @Test
  void misuseThrowsAndChangesNothing() throws Exception {
    assertThatThrownBy(lock::endRead).hasMessageContaining("startRead first");
    lock.startRead();
    assertThatThrownBy(lock::startRead).hasMessageContaining("not reentrant");
    assertThatThrownBy(lock::startWrite).hasMessageContaining("not reentrant");
    assertThatThrownBy(lock::endWrite).hasMessageContaining("startWrite first");
    assertThat(Call.start(Call.returningTrue(lock::endRead)).failure())
        .isInstanceOf(IllegalStateException.class);
    lock.endRead();
    assertThatThrownBy(() -> lock.write(lock::endRead)).hasMessageContaining("startRead first");
    assertThat(lock.tryStartWrite()).isTrue();
  }

  @Test
  void aWriterIsAloneUnderInterruptsAndTimeouts() throws Exception {
    Storm storm = new Storm();
    for (int i = 0; i < 6; i++) {
      storm.start(
          random -> {
            for (int done = 0; done < 500; ) {
              try {
                done += (random.nextInt(3) == 0 ? write(random) : read(random)) ? 1 : 0;
              } catch (InterruptedException e) {
                // It holds nothing.
              }
            }
          });
    }
    storm.rage();
    assertThat(value).isEqualTo(writes.get());
    assertThat(lock).hasToString("ReadersWritersLock index[readers=0]");
  }

  private boolean write(Random random) throws InterruptedException {
    if (!lock.tryStartWrite(Storm.moment(random))) {
      return false;
    }
    int old = value;
    Thread.yield();
    assertThat(readers).hasValue(0);
    value = old + 1;
    lock.endWrite();
    writes.incrementAndGet();
    return true;
  }

  private boolean read(Random random) throws InterruptedException {
    if (!lock.tryStartRead(Storm.moment(random))) {
      return false;
    }
    readers.incrementAndGet();
    int seen = value;
    Thread.yield();
    assertThat(value).isEqualTo(seen);
    readers.decrementAndGet();
    lock.endRead();
    return true;
  }
}
