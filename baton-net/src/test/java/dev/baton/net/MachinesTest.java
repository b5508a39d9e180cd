package dev.baton.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.SendPort;
import dev.baton.resource.Capability;
import dev.baton.resource.Resource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Nodes in JVMs of their own. */
class MachinesTest extends NodeFixture {
  record Controls(long pid, SendPort<Integer> numbers, Capability<Void, Long> startAnother) {}

  /** Says which numbers it has received, and -1 in its final code. */
  static final class Echo extends Resource implements Remotable<Controls> {
    private final Channel<Integer> numbers = Channel.bounded(16);
    private final SendPort<Integer> echoes;

    Echo(SendPort<Integer> echoes) {
      this.echoes = echoes;
      process("echo", () -> numbers.forEach(echoes::send));
    }

    @Override
    public Controls operations() {
      return new Controls(ProcessHandle.current().pid(), numbers, procedure("start", Echo::start));
    }

    private static long start(Void nothing) throws Exception {
      Machine machine = Node.start().startMachine(Echo.class);
      return machine.create(Echo.class, Channel.unbounded()).operations().pid();
    }

    @Override
    protected void finalCode() throws InterruptedException {
      echoes.send(-1);
    }
  }

  private final Channel<Integer> echoes = Channel.unbounded();

  @Test
  void aMachineIsAnotherJvmThatEndsWithItsNodeAfterFinalCode() throws Exception {
    Node node = node();
    Machine machine = node.startMachine(Echo.class, Echo.class); // Naming it twice is harmless.
    Controls child = machine.create(Echo.class, echoes).operations();
    ProcessHandle process = ProcessHandle.of(child.pid()).orElseThrow();
    assertThat(process.parent()).contains(ProcessHandle.current());
    sendRange(child.numbers(), 0, 100);
    expectRange(echoes, 0, 100);
    node.close();
    assertThat(process.isAlive()).isFalse();
    assertThat(echoes.tryReceive().message()).isEqualTo(-1);
    assertThat(failures.tryReceive().isReceived()).isFalse();
  }

  @Test
  void aPeerKilledInMidStreamIsReportedWithExactlyTheMessagesInDoubt() throws Exception {
    Node node = start(builder().peerDeadline(Duration.ofSeconds(4)));
    Controls child = node.startMachine(Echo.class).create(Echo.class, echoes).operations();
    AtomicInteger sent = new AtomicInteger();
    Background sender =
        background(
            () -> {
              for (; sent.get() < 5_000_000; sent.incrementAndGet()) {
                child.numbers().send(sent.get());
              }
            });
    expectRange(echoes, 0, 20_000);
    ProcessHandle.of(child.pid()).orElseThrow().destroyForcibly();

    assertThat(sender.thrown()).isInstanceOf(ChannelClosedException.class);
    LinkException loss = (LinkException) sender.thrown().getCause();
    assertThat(loss).hasMessageContaining("no contact");
    List<Object> inDoubt = loss.unconfirmed();
    assertThat(inDoubt).isNotEmpty().isEqualTo(range(sent.get() - inDoubt.size(), sent.get()));
  }

  @Test
  void aMachineEndsWhenItsParentIsKilled() throws Exception {
    Controls child = node().startMachine(Echo.class).create(Echo.class, echoes).operations();
    ProcessHandle grandchild = ProcessHandle.of(child.startAnother().call()).orElseThrow();
    assertThat(runs(grandchild)).isTrue();
    ProcessHandle.of(child.pid()).orElseThrow().destroyForcibly();
    until(() -> !runs(grandchild));
  }

  /** An orphan that has ended stays "alive" until someone reaps it, but has no command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }
}
