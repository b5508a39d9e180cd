package dev.baton.resource;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.kernel.Call;
import dev.baton.kernel.Storm;
import dev.baton.sync.Single;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class OperationTest {
  private final Operation<String, String> operation = new Operation<>("echo");
  private final IOException failure = new IOException("disk");

  private String fail(String argument) throws IOException {
    throw failure;
  }

  @Test
  void aProcedureServesACallOnItsThreadAndASendInANewProcess() throws Exception {
    Single<Thread> server = new Single<>();
    Operation<Boolean, Thread> where =
        Operation.procedure(
            "where",
            sent -> {
              if (sent) {
                server.set(Thread.currentThread());
              }
              return Thread.currentThread();
            });
    assertThat(where.call(false)).isSameAs(Thread.currentThread());
    assertThat(where.tryCall(false).value()).isSameAs(Thread.currentThread());
    where.send(true);
    assertThat(server.get().getName()).isEqualTo("where");
    assertThatThrownBy(where::receive).hasMessageContaining("served by its procedure");
  }

  @Test
  void callsAndSendsShareOneQueue() throws Exception {
    operation.send("a");
    Call<String> call = Call.waiting(() -> operation.call("b"));
    operation.send(null);
    assertThat(operation.count()).isEqualTo(3);
    assertThat(operation.receive()).isEqualTo("a");
    assertThat(operation.accept(argument -> argument + "!")).isEqualTo("b");
    assertThat(operation.receive()).isNull();
    assertThat(call.result()).isEqualTo("b!");
  }

  @Test
  void anAcceptTakesTheLeastThatPassesAndAmongEqualsTheOldest() throws Exception {
    List.of("xxx", "b", "yy", "xx", "xy", "z").forEach(operation::send);
    Acceptor<String, String> shortest =
        operation
            .suchThat(s -> s.length() > 1)
            .by(comparing(String::length))
            .suchThat(s -> s.startsWith("x"));
    assertThat(List.of(shortest.receive(), shortest.receive(), shortest.receive()))
        .containsExactly("xx", "xy", "xxx");
    assertThat(shortest.tryAccept(s -> s).status()).isEqualTo(OperationResult.Status.NOT_READY);
    assertThat(operation.receive()).isEqualTo("b");
  }

  @Test
  void anInvocationGoesToTheOldestWaitingServerThatTakesIt() throws Exception {
    Call<String> choosy = Call.waiting(operation.suchThat("rare"::equals)::receive);
    Call<String> first = Call.waiting(operation::receive);
    Call<String> second = Call.waiting(operation::receive);
    operation.send("a");
    assertThat(operation.tryAccept(s -> s).isServed()).as("no overtaking").isFalse();
    operation.send("rare");
    operation.send("b");
    assertThat(List.of(choosy.result(), first.result(), second.result()))
        .containsExactly("rare", "a", "b");
  }

  @Test
  void whatATestThrowsGoesToItsServerAndTheInvocationToAnother() throws Exception {
    Acceptor<String, String> broken = operation.suchThat(s -> s.charAt(9) == 'x');
    Call<String> victim = Call.waiting(broken::receive);
    Call<String> other = Call.waiting(operation::receive);
    operation.send("a");
    assertThat(victim.failure()).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(other.result()).isEqualTo("a");
    operation.send("b");
    assertThatThrownBy(broken::receive).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(operation.receive()).isEqualTo("b");
  }

  @Test
  void anEarlyReplyLetsTheCallerGoWhileTheBodyRuns() throws Exception {
    Call<String> call = Call.waiting(() -> operation.call("a"));
    operation.accept(
        (argument, reply) -> {
          reply.accept("early");
          assertThat(call.result()).isEqualTo("early");
          assertThatThrownBy(() -> reply.accept("again")).hasMessageContaining("reply once");
        });
    Call<String> forgotten = Call.waiting(() -> operation.call("b"));
    operation.accept((argument, reply) -> {});
    assertThat(forgotten.failure()).hasMessageContaining("without a reply");
  }

  @Test
  void whatABodyThrowsGoesToTheCallerInOneFormHoweverItIsServed() throws Exception {
    Call<String> call = Call.waiting(() -> operation.call("a"));
    assertThat(operation.accept(this::fail)).isEqualTo("a");
    assertThat(call.failure()).isInstanceOf(OperationFailedException.class).hasCause(failure);
    assertThatThrownBy(() -> Operation.procedure(this::fail).call("a"))
        .isInstanceOf(OperationFailedException.class)
        .hasCause(failure);
    assertThatThrownBy(() -> Operation.procedure(none -> assertThat(1).isZero()).call())
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void withNoCallerWaitingItGoesToTheServer() throws Exception {
    AtomicInteger notices = new AtomicInteger();
    operation.send("a", notices::incrementAndGet);
    assertThatThrownBy(() -> operation.accept(this::fail)).hasCause(failure);
    assertThat(notices).hasValue(1);
    Call<String> call = Call.waiting(() -> operation.call("b"));
    assertThatThrownBy(
            () ->
                operation.accept(
                    (argument, reply) -> {
                      reply.accept("early");
                      fail(argument);
                    }))
        .hasCause(failure);
    assertThat(call.result()).isEqualTo("early");
  }

  @Test
  void aServerThatIsInterruptedInABodyFailsTheCallAndStops() throws Exception {
    Call<String> call = Call.waiting(() -> operation.call("a"));
    Call.waiting(() -> operation.accept(a -> new Single<String>().get())).interruptAndSeeItThrow();
    assertThat(call.failure())
        .isInstanceOf(OperationFailedException.class)
        .hasCauseInstanceOf(InterruptedException.class);
  }

  @Test
  void anAcceptedCallWaitsForItsReplyThroughAnInterrupt() throws Exception {
    Call<String> call = Call.waiting(() -> operation.call("a") + Thread.interrupted());
    operation.accept(
        argument -> {
          call.thread().interrupt();
          return "reply, ";
        });
    assertThat(call.result()).isEqualTo("reply, true");
  }

  @Test
  void aFairSelectAlternatesBetweenAnAcceptAndAReceive() throws Exception {
    Channel<String> channel = Channel.unbounded();
    Select select = Select.fair();
    List<String> got = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      operation.send("op");
      channel.send("channel");
      got.add(select.choose(operation.onReceive(), channel.onReceive()));
    }
    assertThat(got).containsExactly("op", "channel", "op", "channel");
  }

  @Test
  void invocationsAndAcceptsThatAreOverLeaveNothingBehind() throws Exception {
    long before = Call.liveBytes();
    for (int i = 0; i < 100_000; i++) {
      assertThat(operation.tryCall("a", Duration.ofNanos(1)).isServed()).isFalse();
    }
    for (int i = 0; i < 100_000; i++) {
      assertThat(operation.tryAccept(a -> a, Duration.ofNanos(1)).isServed()).isFalse();
    }
    assertThat(Call.liveBytes() - before).isLessThan(2_000_000);
    operation.send("message" + before);
    Call.assertCollected(new WeakReference<>(operation.receive()));
    assertThat(operation).hasToString("Operation echo[pending=0]");
  }

  @Test
  void eachCallIsServedOnceAndGetsItsOwnReplyUnderInterruptsAndTimeouts() throws Exception {
    int each = 600;
    List<Operation<Integer, Integer>> doors = List.of(new Operation<>(), new Operation<>());
    AtomicIntegerArray served = new AtomicIntegerArray(3 * each);
    AtomicInteger left = new AtomicInteger(3 * each);
    Body<Integer, Integer> body = n -> -n * served.incrementAndGet(n);
    Storm storm = new Storm();
    for (int i = 0; i < 3; i++) {
      int from = i * each;
      storm.start(
          random -> {
            for (int n = from; n < from + each; ) {
              try {
                var result =
                    doors.get(random.nextInt(2)).tryCall(n, Storm.moment(random).multipliedBy(9));
                if (result.isServed()) {
                  assertThat(result.value()).isEqualTo(-n++);
                  left.decrementAndGet();
                }
              } catch (InterruptedException e) {
                // It had no effect, so try again.
              }
            }
          });
      storm.start(
          random -> {
            while (left.get() > 0) {
              int parity = random.nextInt(2);
              try {
                Select.<Object>first(
                    doors.get(0).onAccept(body),
                    doors.get(1).suchThat(n -> n % 2 == parity).onAccept(body),
                    Select.timeout(Storm.moment(random).multipliedBy(9)));
              } catch (InterruptedException e) {
                // It took nothing.
              }
            }
          });
    }
    storm.rage();
    assertThat(IntStream.range(0, 3 * each).map(served::get)).containsOnly(1);
  }
}
