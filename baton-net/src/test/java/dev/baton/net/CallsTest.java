package dev.baton.net;

import static dev.baton.process.Processes.parfor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.ReceivePort;
import dev.baton.net.link.Address;
import dev.baton.resource.Capability;
import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.OperationFailedException;
import dev.baton.resource.OperationResult;
import dev.baton.resource.Resource;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CallsTest extends NodeFixture {
  record Desk(
      Capability<Integer, Integer> square,
      Capability<Integer, Integer> accepted,
      Capability<Integer, Void> note,
      Capability<Capability<Integer, Integer>, Integer> applyToSeven) {}

  /** The tests share its JVM, and so can look inside it. */
  static final class Office extends Resource implements Remotable<Desk> {
    static volatile Office latest;

    final AtomicInteger squares = new AtomicInteger();
    final AtomicInteger finalRuns = new AtomicInteger();
    final Operation<Integer, Integer> square = procedure("square", this::square);
    final Operation<Integer, Integer> accepted = operation("accepted");
    final Operation<Integer, Void> note = operation("note");

    Office(String name, int floor) {
      super(name);
      if (floor < 0) {
        throw new IllegalArgumentException("no cellar");
      }
      latest = this;
    }

    private int square(int number) throws IOException {
      squares.incrementAndGet();
      if (number < 0) {
        throw new IOException("negative: " + number);
      }
      return number * number;
    }

    @Override
    public Desk operations() {
      return new Desk(square, accepted, note, procedure("apply", function -> function.call(7)));
    }

    @Override
    protected void finalCode() {
      finalRuns.incrementAndGet();
    }
  }

  private Node server;
  private Node client;
  private Machine machine;
  private RemoteResource<Desk> resource;
  private Desk desk;
  private Office office;

  private void open(NodeBuilder serving, NodeBuilder calling) throws Exception {
    server = start(serving.register(Office.class));
    client = start(calling);
    create();
  }

  private void open() throws Exception {
    open(builder(), builder());
  }

  private void create() throws Exception {
    machine = client.machineAt(server.address());
    resource = machine.create(Office.class, "office", 1);
    desk = resource.operations();
    office = Office.latest;
  }

  private Proxy openThroughProxy(NodeBuilder calling) throws Exception {
    Proxy proxy = proxy();
    int port;
    try (Node placeholder = Node.start()) {
      port = Address.parse(placeholder.address()).port();
    }
    proxy.to(port);
    open(builder().listen("127.0.0.1:" + port).advertise(proxy.address()), calling);
    return proxy;
  }

  @Test
  void aCallReturnsOrBringsBackTheExceptionsMessage() throws Exception {
    open();
    assertThat(desk.square().call(9)).isEqualTo(81);
    assertThatThrownBy(() -> desk.square().call(-1))
        .isInstanceOf(OperationFailedException.class)
        .hasMessageContaining("negative: -1")
        .cause()
        .hasMessage("java.io.IOException: negative: -1");
    assertThat(desk.square().tryCall(3).value()).isEqualTo(9);
  }

  @Test
  void sendsKeepTheirOrderAcrossOperationsAndComeBeforeALaterCall() throws Exception {
    open();
    for (int i = 0; i < 500; i++) {
      desk.note().send(i);
      desk.accepted().send(i);
    }
    desk.square().call(0);
    assertThat(office.note.count()).isEqualTo(500);
    for (int i = 0; i < 500; i++) {
      assertThat(office.accepted.receive()).isEqualTo(i);
    }
  }

  @Test
  void aSendWaitsWhileTooManyAreUnservedAndOtherOperationsGoOn() throws Exception {
    open(builder(), builder().bufferMessages(2));
    desk.note().send(0);
    desk.note().send(1);
    Background third = background(() -> desk.note().send(2));
    third.awaitParked();
    assertThat(desk.square().call(2)).isEqualTo(4);
    office.note.receive();
    assertThat(third.thrown()).isNull();
  }

  @Test
  void aCallThatGivesUpHasHadNoEffect() throws Exception {
    open();
    assertThat(desk.accepted().tryCall(1).status()).isEqualTo(OperationResult.Status.NOT_READY);
    assertThat(desk.accepted().tryCall(2, Duration.ofMillis(20)).status())
        .isEqualTo(OperationResult.Status.TIMED_OUT);
    Background caller =
        background(() -> desk.accepted().tryCall(3, Duration.ofSeconds(Long.MAX_VALUE)));
    until(() -> office.accepted.count() == 1);
    caller.thread().interrupt();
    assertThat(caller.thrown()).isInstanceOf(InterruptedException.class);
    assertThat(office.accepted.count()).isZero();

    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> desk.square().call(4)).isInstanceOf(InterruptedException.class);
    assertThat(office.squares).hasValue(0);
  }

  @Test
  void anAcceptedCallGetsItsReplyAndKeepsTheInterrupt() throws Exception {
    open();
    Background caller =
        background(
            () -> {
              assertThat(desk.accepted().call(1)).isEqualTo(2);
              assertThat(Thread.interrupted()).isTrue();
            });
    office.accepted.accept(
        number -> {
          caller.thread().interrupt();
          return number + 1;
        });
    assertThat(caller.thrown()).isNull();
  }

  @Test
  void aCapabilityInAnArgumentCallsBack() throws Exception {
    open();
    assertThat(desk.applyToSeven().call(Operation.procedure(n -> n + 100))).isEqualTo(107);
    assertThat(desk.applyToSeven().call(desk.square())).isEqualTo(49);
  }

  @Test
  void destroyFailsWaitingAndLaterCallsAndRunsFinalCodeOnce() throws Exception {
    open();
    Background waiting = background(() -> desk.accepted().call(1));
    until(() -> office.accepted.count() == 1);
    Thread.currentThread().interrupt();
    resource.destroy();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(office.finalRuns).hasValue(1);
    assertThat(waiting.thrown()).isInstanceOf(DestroyedException.class);
    assertThatThrownBy(() -> desk.square().call(1)).isInstanceOf(DestroyedException.class);
    assertThatThrownBy(() -> desk.square().send(1)).isInstanceOf(DestroyedException.class);
    assertThat(desk.note().tryCall(1).status()).isEqualTo(OperationResult.Status.DESTROYED);
    resource.destroy();
    server.close();
    assertThat(office.finalRuns).hasValue(1);
  }

  @Test
  void closingANodeDestroysItsResources() throws Exception {
    open();
    Background waiting = background(() -> desk.accepted().call(1));
    until(() -> office.accepted.count() == 1);
    server.close();
    assertThat(office.finalRuns).hasValue(1);
    assertThat(waiting.thrown()).isInstanceOf(DestroyedException.class);
  }

  @Test
  void aServerMayCloseItsNodeAsSoonAsItHasServed() throws Exception {
    open();
    Background caller = background(() -> assertThat(desk.accepted().call(1)).isEqualTo(2));
    office.accepted.accept(number -> 2);
    server.close();
    assertThat(caller.thrown()).isNull();
  }

  @Test
  void closingTheCallersNodeWithdrawsItsCalls() throws Exception {
    open();
    Background waiting = background(() -> desk.accepted().call(1));
    until(() -> office.accepted.count() == 1);
    client.close();
    assertThat(waiting.thrown()).isInstanceOf(LinkException.class).hasMessageContaining("closed");
    until(() -> office.accepted.count() == 0);
  }

  @Test
  void aCallWhoseReplyIsLostRunsOnceAndIsStillAnswered() throws Exception {
    Proxy proxy = openThroughProxy(builder());
    proxy.dropResponses();
    Background caller = background(() -> assertThat(desk.square().call(5)).isEqualTo(25));
    until(() -> office.squares.get() == 1);
    proxy.cut();
    assertThat(caller.thrown()).isNull();
    assertThat(office.squares).hasValue(1);
  }

  @Test
  void everyCallRunsOnceAcrossManyCuts() throws Exception {
    Proxy proxy = openThroughProxy(builder());
    parfor(
        0,
        8,
        caller -> {
          for (int i = 1; i <= 500; i++) {
            assertThat(desk.square().call(i)).isEqualTo(i * i);
            if (caller == 0 && i % 50 == 0) {
              proxy.cut();
            }
          }
        });
    assertThat(office.squares).hasValue(4_000);
    assertThat(proxy.connections()).isGreaterThanOrEqualTo(10);
  }

  @Test
  void aLostLinkFailsItsCallsAndReportsItsSends() throws Exception {
    Proxy proxy = openThroughProxy(builder().peerDeadline(Duration.ofSeconds(3)));
    proxy.dropRequests();
    desk.note().send(1);
    desk.note().send(2);
    Background caller = background(() -> desk.square().call(5));
    caller.awaitParked();
    proxy.setDown(true);
    proxy.cut();
    assertThat(caller.thrown()).isInstanceOf(LinkException.class);
    assertThat(failures.receive().unconfirmed()).containsExactly(1, 2);
    assertThatThrownBy(() -> desk.note().send(3)).isInstanceOf(LinkException.class);

    proxy.setDown(false);
    assertThat(desk.square().call(6)).isEqualTo(36);
    assertThat(office.squares).hasValue(1);
  }

  @Test
  void aTimedCallGivesUpWhileTheLinkIsDown() throws Exception {
    Node client = node();
    Proxy proxy = proxy();
    proxy.setDown(true);
    Codec<Desk> codec = Codec.json(Desk.class);
    ReceivePort<Desk> in = client.publish("desks", codec);
    node()
        .connect(client.address(), "desks", Codec.text())
        .send(
            """
            {"square": {"node": "%s", "name": "#1"},
             "accepted": null, "note": null, "applyToSeven": null}\
            """
                .formatted(proxy.address()));
    assertThat(in.receive().square().tryCall(1, Duration.ofMillis(20)).status())
        .isEqualTo(OperationResult.Status.TIMED_OUT);
  }

  @Test
  void invocationsPastTheLimitAreRefused() throws Exception {
    open(builder().maxCalls(2), builder());
    desk.note().send(1);
    desk.note().send(2);
    desk.note().send(3);
    assertThatThrownBy(() -> desk.square().call(1))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("limit of 2 invocations");
    assertThat(failures.receive().unconfirmed()).containsExactly(3);
    office.note.receive();
    assertThat(desk.square().call(2)).isEqualTo(4);
  }

  @Test
  void repliesNeverRunOutOfCredit() throws Exception {
    open(builder().windowBytes(200), builder().windowBytes(200));
    parfor(0, 200, i -> assertThat(desk.square().call(i)).isEqualTo(i * i));
  }

  @Test
  void destroyedResourcesGiveTheirNamesBack() throws Exception {
    // The type has a name, and each office five.
    open(builder().maxExports(8), builder());
    assertThatThrownBy(this::create).hasMessageContaining("limit of 8 exported");
    assertThat(Office.latest.finalRuns).as("one that could not be handed over").hasValue(1);
    for (int i = 0; i < 20; i++) {
      resource.destroy();
      create();
    }
  }

  static final class Stranger extends Resource implements Remotable<Void> {
    @Override
    public Void operations() {
      return null;
    }
  }

  static final class Plain extends Resource {}

  @Test
  void onlyRegisteredTypesAreCreatedAndMistakesAreNamed() throws Exception {
    open();
    assertThatThrownBy(() -> machine.create(Stranger.class))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("Stranger is not registered");
    assertThatThrownBy(() -> machine.create(Office.class, "cellar", -1))
        .isInstanceOf(OperationFailedException.class)
        .hasMessageContaining("no cellar");
    assertThatThrownBy(() -> machine.create(Office.class, "one"))
        .hasMessageContaining("takes 2 arguments, not 1");
    assertThatThrownBy(() -> machine.create(Office.class, "two", 2.5))
        .hasMessageContaining("must be int, not java.lang.Double");
    assertThatThrownBy(() -> builder().register(Plain.class))
        .hasMessageContaining("implement Remotable");
  }
}
