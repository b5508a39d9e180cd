package dev.baton.kernel;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.baton.channel.Channel;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.I_Result;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * jcstress tests of the kernel's accesses that are weaker than volatile, which the checker takes to
 * be volatile. Each lists the outcomes that it would then have; any other fails.
 */
public final class WeakAccesses {
  private WeakAccesses() {}

  private static final class Message {
    int contents;
  }

  @JCStressTest
  @State
  @Covers({"HandoverLock.holder getOpaque", "HandoverLock.holder setOpaque"})
  @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "each knew all along whether it held")
  public static class AHolderKnowsItself {
    private final HandoverLock lock = new HandoverLock(this);

    @Actor
    public void first(ZZ_Result result) {
      result.r1 = knows();
    }

    @Actor
    public void second(ZZ_Result result) {
      result.r2 = knows();
    }

    private boolean knows() {
      boolean heldBefore = lock.isHeldByCurrentThread();
      Turn turn = lock.lockOrJoin("a test", null);
      if (turn != null) {
        lock.awaitUninterruptibly(turn);
      }
      boolean holds = lock.isHeldByCurrentThread();
      lock.unlock();
      return !heldBefore && holds && !lock.isHeldByCurrentThread();
    }
  }

  @JCStressTest
  @State
  @Covers("Gate.unlock setRelease")
  @Outcome(id = "0, 2", expect = ACCEPTABLE, desc = "the holders saw each other's writes, whole")
  public static class GateExcludes {
    private final Gate gate = new Gate();
    private int left;
    private int right;
    private int torn;

    @Actor
    public void first() {
      pass();
    }

    @Actor
    public void second() {
      pass();
    }

    private void pass() {
      gate.lock();
      torn |= left++ ^ right++;
      gate.unlock();
    }

    @Arbiter
    public void after(II_Result result) {
      result.r1 = torn;
      result.r2 = left;
    }
  }

  @JCStressTest
  @State
  @Covers("Counter.thaw setRelease")
  @Outcome(id = "-1, 5", expect = ACCEPTABLE, desc = "the addition came first, and was void")
  @Outcome(id = "1, 6", expect = ACCEPTABLE, desc = "it counted, and saw what preceded the thaw")
  public static class ThawPublishes {
    private final Counter counter = new Counter(0);
    private int data;

    public ThawPublishes() {
      counter.freeze();
    }

    @Actor
    public void holder() {
      data = 1;
      counter.frozenCount = 5;
      counter.thaw();
    }

    @Actor
    public void adder(II_Result result) {
      result.r1 = counter.fetchAndAdd(1) < 0 ? -1 : data;
    }

    @Arbiter
    public void after(II_Result result) {
      result.r2 = (int) counter.read();
    }
  }

  @JCStressTest
  @State
  @Covers({"Segment.fill setRelease", "Segment.peek getAcquire"})
  @Outcome(id = "-1", expect = ACCEPTABLE, desc = "the slot was still empty")
  @Outcome(id = "1", expect = ACCEPTABLE, desc = "the message came with its contents")
  public static class SlotPublishes {
    private final Segment segment = new Segment(0);
    private final Message message = new Message();

    @Actor
    public void sender() {
      message.contents = 1;
      segment.fill(0, message);
    }

    @Actor
    public void receiver(I_Result result) {
      result.r1 = segment.peek(0) instanceof Message seen ? seen.contents : -1;
    }
  }

  @JCStressTest
  @State
  @Covers({"Segment.clear setOpaque", "Segment.peek getAcquire"})
  @Outcome(
      id = {"1, 2", "2, 1"},
      expect = ACCEPTABLE,
      desc = "a cleared slot misled neither receiver")
  public static class ReceiversShare {
    private final Channel<Integer> channel = Channel.unbounded();

    public ReceiversShare() {
      channel.trySend(1);
      channel.trySend(2);
    }

    @Actor
    public void first(II_Result result) {
      result.r1 = receive();
    }

    @Actor
    public void second(II_Result result) {
      result.r2 = receive();
    }

    private int receive() {
      var received = channel.tryReceive();
      return received.isReceived() ? received.message() : 0;
    }
  }

  @JCStressTest
  @State
  @Covers({"Cursor.limit setRelease", "Cursor.limit getAcquire"})
  @Outcome(id = "-1", expect = ACCEPTABLE, desc = "the limit was stale")
  @Outcome(id = "1", expect = ACCEPTABLE, desc = "the limit came with what preceded it")
  public static class LimitPublishes {
    private final Cursor cursor = new Cursor(new Segment(0));
    private int data;

    @Actor
    public void writer() {
      data = 1;
      cursor.limit(1);
    }

    @Actor
    public void reader(I_Result result) {
      result.r1 = cursor.limit() == 1 ? data : -1;
    }
  }

  /** A release may wait in a store buffer while later loads go ahead, even on x86. */
  @JCStressTest
  @State
  @Covers({"Segment.fill setRelease", "Counter.thaw setRelease", "Cursor.limit setRelease"})
  @Outcome(
      id = {"true, true", "true, false", "false, true"},
      expect = ACCEPTABLE,
      desc = "a send that had returned was seen")
  public static class SendsAreNotBuffered {
    private final Channel<Integer> left = Channel.bounded(1);
    private final Channel<Integer> right = Channel.bounded(1);

    @Actor
    public void first(ZZ_Result result) {
      left.trySend(1);
      result.r1 = right.tryReceive().isReceived();
    }

    @Actor
    public void second(ZZ_Result result) {
      right.trySend(1);
      result.r2 = left.tryReceive().isReceived();
    }
  }
}
