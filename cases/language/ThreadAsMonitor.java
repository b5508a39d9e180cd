// check --no-spurious-wakeups -- total => verified
// check -- total => assertion
// check -- end => verified
// check -- join => verified
// check -- held => deadlock
// check -- stolen => deadlock

import java.util.concurrent.Semaphore;

/** The JVM uses a platform thread's own monitor to start it, to join it and to end it. */
public class ThreadAsMonitor extends Thread {
  static final Semaphore inside = new Semaphore(0);
  static final Semaphore leave = new Semaphore(0);

  final String job;
  int total;

  ThreadAsMonitor(String job) { this.job = job; }

  @Override
  public synchronized void run() {
    if (job.equals("held")) {
      inside.release();
      leave.acquireUninterruptibly();
    } else if (job.equals("stolen")) {
      try { while (total == 0) wait(); } catch (InterruptedException e) { throw new AssertionError(e); }
    } else {
      total = 5;
    }
  }

  synchronized void wake() {
    total = 1;
    notify();
  }

  public static void main(String[] args) throws InterruptedException {
    var worker = new ThreadAsMonitor(args[0]);
    if (args[0].equals("held")) {
      worker.start();
      inside.acquire();
      worker.join(10); // Needs the monitor, however short its time.
      leave.release();
    } else if (args[0].equals("stolen")) {
      worker.start();
      new Thread(worker::wake).start();
      worker.join(); // May take the notification that was meant for the worker.
    } else {
      synchronized (worker) {
        worker.start();
        switch (args[0]) {
          case "total" -> worker.wait();
          case "end" -> { while (worker.isAlive()) worker.wait(); }
          default -> worker.join();
        }
        assert worker.total == 5;
      }
    }
  }
}
