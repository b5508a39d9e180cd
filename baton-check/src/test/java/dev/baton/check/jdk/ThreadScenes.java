package dev.baton.check.jdk;

import static dev.baton.check.jdk.Play.deed;

import dev.baton.check.jdk.Play.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;

/** Programs of bare threads, monitors and timers. */
final class ThreadScenes {
  private static final Move TAKE_INTERRUPT = new Move("interrupted", Thread::interrupted);

  private ThreadScenes() {}

  static ThreadFactory kind(Play play) {
    return (play.draw(2) == 0 ? Thread.ofPlatform() : Thread.ofVirtual()).factory();
  }

  /** One thread waits in various ways, while another disturbs and watches it. */
  static void thread(Play play) throws InterruptedException {
    CountDownLatch over = new CountDownLatch(1);
    Thread awaited = kind(play).newThread(() -> {});
    List<Move> waits =
        List.of(
            TAKE_INTERRUPT,
            deed("sleep", () -> Thread.sleep(0, 100_000)),
            deed("parkNanos", () -> LockSupport.parkNanos(100_000)),
            deed("await", over::await),
            deed("join", awaited::join));
    Thread other = kind(play).newThread(play.some(2, waits));
    Runnable looks =
        play.some(
            3,
            List.of(
                deed("interrupt", other::interrupt),
                deed("interrupt", other::interrupt),
                deed("unpark", () -> LockSupport.unpark(other)),
                deed("open", over::countDown),
                deed("timedJoin", () -> other.join(1)),
                deed("start", other::start),
                new Move("isAlive", other::isAlive),
                new Move("isInterrupted", other::isInterrupted),
                new Move("getState", () -> stateOf(other))));
    other.start();
    awaited.start();
    looks.run();
    over.countDown();
    other.join();
    awaited.join();
  }

  /** A real thread may be blocked at any time, at a monitor of the JDK's own. */
  private static Thread.State stateOf(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.BLOCKED ? Thread.State.RUNNABLE : state;
  }

  private static final class Room {
    private int visits;
    private boolean open;

    Move visit(String name, Play.Deed deed) {
      Callable<?> inside =
          () -> {
            synchronized (this) {
              int before = visits++;
              deed.perform();
              return before + ".." + visits + " " + Thread.currentThread().isInterrupted();
            }
          };
      return new Move(name, inside);
    }

    @SuppressWarnings("WaitNotInLoop")
    synchronized void waitOnce(long millis) throws InterruptedException {
      if (!open) {
        wait(millis);
      }
    }

    synchronized void open() {
      open = true;
      notifyAll();
    }
  }

  /** Two threads wait in one monitor, and a third notifies and interrupts them. */
  static void monitor(Play play) throws InterruptedException {
    Room room = new Room();
    Move notifyOne = room.visit("notify", room::notify);
    Move await = room.visit("wait", () -> room.waitOnce(0));
    List<Move> visits =
        List.of(await, await, room.visit("timedWait", () -> room.waitOnce(1)), notifyOne);
    Thread first = kind(play).newThread(play.some(1, visits));
    Thread second = kind(play).newThread(play.some(1, visits));
    Runnable calls =
        play.some(
            2,
            List.of(
                notifyOne,
                room.visit("notifyAll", room::notifyAll),
                room.visit("interruptInside", first::interrupt),
                deed("interrupt", first::interrupt),
                deed("notifyOutside", room::notify),
                new Move("getState", () -> stateOf(first))));
    first.start();
    second.start();
    calls.run();
    room.open();
    first.join();
    second.join();
  }

  private static TimerTask taskOf(Runnable action) {
    return new TimerTask() {
      @Override
      public void run() {
        action.run();
      }
    };
  }

  /** A periodic task that runs each of two parts in its turn, and then cancels itself. */
  private static TimerTask twice(Runnable first, Runnable second) {
    return new TimerTask() {
      private boolean hasRun;

      @Override
      public void run() {
        (hasRun ? second : first).run();
        if (hasRun) {
          cancel();
        }
        hasRun = true;
      }
    };
  }

  /** Three tasks are scheduled and cancelled, by the main thread and by one another. */
  static void timer(Play play) throws InterruptedException {
    Timer timer = new Timer();
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    timer.schedule(taskOf(() -> thread.complete(Thread.currentThread())), 0);
    Thread worker = thread.join();

    TimerTask late = taskOf(play.part(deed("late", () -> {})));
    List<Move> moves =
        List.of(
            deed("nothing", () -> {}),
            deed("scheduleLate", () -> timer.schedule(late, 1)),
            deed("scheduleLate", () -> timer.schedule(late, 0)),
            new Move("cancelLate", late::cancel),
            new Move("purge", timer::purge),
            deed("cancelTimer", timer::cancel));
    TimerTask once = taskOf(play.some(1, moves));
    TimerTask periodic = twice(play.some(1, moves), play.some(1, moves));
    int delay = play.draw(2);
    List<Move> calls = new ArrayList<>(moves);
    calls.add(new Move("cancelOnce", once::cancel));
    calls.add(new Move("cancelPeriodic", periodic::cancel));
    calls.add(deed("sleep", () -> Thread.sleep(2)));
    List<Runnable> program =
        List.of(
            play.part(deed("schedule" + delay, () -> timer.schedule(once, delay))),
            play.part(
                play.oneOf(
                    List.of(
                        deed("withDelay", () -> timer.schedule(periodic, 0, 1)),
                        deed("atRate", () -> timer.scheduleAtFixedRate(periodic, 0, 1))))),
            play.some(2, calls));
    program.forEach(Runnable::run);
    timer.cancel();
    worker.join();
  }
}
