package dev.baton.bench.junit;

import static dev.baton.process.Processes.par;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.baton.channel.Channel;
import dev.baton.check.terms.Result;
import dev.baton.junit.Checked;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Small tests such as a project has. Each but the last brings in code that none before has used.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
final class Suite {
  private final AtomicInteger count = new AtomicInteger();
  private int total;

  private synchronized void add(int amount) {
    total += amount;
  }

  @Checked
  @Order(1)
  @DisplayName("the first, which starts the checker's JVM")
  void first() throws Exception {
    par(() -> add(1), () -> add(2));
    assertEquals(3, total);
  }

  @Checked(expect = Result.ASSERTION)
  @Order(2)
  @DisplayName("a lost update, with its trace")
  void lostUpdate() throws Exception {
    par(() -> count.set(count.get() + 1), () -> count.set(count.get() + 1));
    assertEquals(2, count.get());
  }

  @Checked
  @Order(3)
  @DisplayName("a channel")
  void channel() throws Exception {
    Channel<Integer> amounts = Channel.bounded(1);
    par(() -> amounts.send(1), () -> amounts.send(2), () -> add(amounts.receive()));
    assertEquals(3, total + amounts.receive());
  }

  @Checked
  @Order(4)
  @DisplayName("a thread pool")
  void pool() {
    try (ExecutorService pool = Executors.newFixedThreadPool(2)) {
      pool.execute(() -> add(1));
      pool.execute(() -> add(2));
    }
    assertEquals(3, total);
  }

  @Checked
  @Order(5)
  @DisplayName("the first to use AssertJ")
  void assertJ() throws Exception {
    par(() -> add(1), () -> add(2));
    assertThat(total).isEqualTo(3);
  }

  @Checked
  @Order(6)
  @DisplayName("the next to use AssertJ")
  void assertJAgain() throws Exception {
    par(count::incrementAndGet, count::incrementAndGet);
    assertThat(count.get()).isEqualTo(2);
  }
}
