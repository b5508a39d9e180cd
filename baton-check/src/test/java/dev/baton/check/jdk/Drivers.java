package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.Monitor;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.SettableFuture;
import com.google.gson.Gson;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.pool2.BasePooledObjectFactory;
import org.apache.commons.pool2.PooledObject;
import org.apache.commons.pool2.impl.DefaultPooledObject;
import org.apache.commons.pool2.impl.GenericObjectPool;
import org.apache.commons.pool2.impl.GenericObjectPoolConfig;
import org.junit.jupiter.api.Assertions;

/** Small programs on real libraries, each of which can be right or wrong. */
final class Drivers {
  record Order(String item, List<Integer> sizes) {}

  static final class Plain {
    int count = 1;
    Map<String, TimeUnit> units = new HashMap<>(Map.of("a", TimeUnit.DAYS));
  }

  private final boolean right;
  private int count;

  private Drivers(boolean right) {
    this.right = right;
  }

  public static void main(String[] arguments) throws Exception {
    Drivers driver = new Drivers(arguments[1].equals("right"));
    switch (arguments[0]) {
      case "monitor" -> driver.monitor();
      case "futures" -> driver.futures();
      case "pool" -> driver.pool();
      case "gson" -> driver.gson();
      case "junit" -> Assertions.assertEquals(List.of(2), List.of(driver.countTwice()));
      case "assertj" -> driver.assertj();
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  private static void together(Callable<?> first, Callable<?> second) throws Exception {
    FutureTask<?> other = new FutureTask<>(first);
    new Thread(other).start();
    second.call();
    other.get();
  }

  /** Wrong: the consumer waits for one item more than is made. */
  private void monitor() throws Exception {
    Monitor monitor = new Monitor();
    Monitor.Guard empty = monitor.newGuard(() -> count == 0);
    Monitor.Guard full = monitor.newGuard(() -> count == 1);
    together(() -> move(monitor, empty, 2), () -> move(monitor, full, right ? 2 : 3));
  }

  private int move(Monitor monitor, Monitor.Guard guard, int times) throws InterruptedException {
    for (int i = 0; i < times; i++) {
      monitor.enterWhen(guard);
      count = 1 - count;
      monitor.leave();
    }
    return times;
  }

  /** Wrong: it takes a future that is done for one whose listeners have run. */
  private void futures() throws Exception {
    SettableFuture<Integer> source = SettableFuture.create();
    ListenableFuture<Integer> doubled =
        Futures.transform(source, n -> 2 * n, MoreExecutors.directExecutor());
    new Thread(() -> source.set(21)).start();
    source.get();
    assert (right || doubled.isDone()) && doubled.get() == 42;
  }

  /** Wrong: it uses an object after giving it back. */
  private void pool() throws Exception {
    GenericObjectPoolConfig<int[]> config = new GenericObjectPoolConfig<>();
    config.setMaxTotal(1);
    config.setJmxEnabled(false);
    BasePooledObjectFactory<int[]> factory =
        new BasePooledObjectFactory<>() {
          @Override
          public int[] create() {
            return new int[1];
          }

          @Override
          public PooledObject<int[]> wrap(int[] object) {
            return new DefaultPooledObject<>(object);
          }
        };
    try (GenericObjectPool<int[]> pool = new GenericObjectPool<>(factory, config)) {
      pool.addObject();
      Callable<?> use =
          () -> {
            int[] object = pool.borrowObject();
            object[0]++;
            pool.returnObject(object);
            return right ? 0 : object[0];
          };
      together(use, use);
    }
  }

  /** Wrong: one thread changes what another is writing out. */
  private void gson() throws Exception {
    Gson gson = new Gson();
    Order order = new Order("tea", List.of(1, 2));
    assert gson.fromJson(gson.toJson(order), Order.class).equals(order);
    Plain plain = gson.fromJson(gson.toJson(new Plain()), Plain.class);
    assert plain.units.get("a") == TimeUnit.DAYS;
    together(() -> gson.toJson(plain), () -> right ? plain.count : plain.count++);
  }

  private void assertj() throws Exception {
    int total = countTwice();
    assertThat(List.of(total, 3)).hasSize(2).contains(3);
    assertThat(new Order("tea", List.of(1)))
        .usingRecursiveComparison()
        .isEqualTo(new Order("tea", List.of(1)));
    assertThatThrownBy(
            () -> {
              throw new IOException("total " + total);
            })
        .hasMessage("total 2");
  }

  /** Wrong: the increments are a get and a set. */
  private int countTwice() throws Exception {
    AtomicInteger total = new AtomicInteger();
    Callable<?> add = () -> right ? total.incrementAndGet() : total.getAndSet(total.get() + 1);
    together(add, add);
    return total.get();
  }
}
