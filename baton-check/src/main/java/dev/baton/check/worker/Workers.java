package dev.baton.check.worker;

import dev.baton.check.report.Schedule;
import dev.baton.check.worker.Wire.Reply;
import dev.baton.check.worker.Wire.Request;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Keeps one worker for all the checks of this JVM, and replaces it when it is spent. */
public final class Workers {
  private static final String DEBUG_PORT = "baton.debug";
  private static final ReentrantLock lock = new ReentrantLock(true);
  private static @Nullable WorkerProcess idle;

  private Workers() {}

  /**
   * Has a program checked.
   *
   * @throws IllegalArgumentException if it has no main method
   * @throws IllegalStateException if the worker fails, or this thread is interrupted
   */
  public static Answer ask(Question question) {
    try {
      lock.lockInterruptibly();
      try {
        Reply reply = askShared(new Request(question, null));
        Answer answer = reply.answer();
        if (answer == null) {
          throw new IllegalArgumentException(reply.refusal());
        }
        Integer port = Integer.getInteger(DEBUG_PORT);
        if (port != null && answer.schedule() != null) {
          System.err.print(answer.text());
          showToDebugger(question, answer.schedule(), port);
        }
        return answer;
      } finally {
        lock.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the check was interrupted", e);
    } catch (IOException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static Reply askShared(Request request) throws IOException, InterruptedException {
    WorkerProcess worker = idle != null && idle.isAlive() ? idle : new WorkerProcess(List.of());
    idle = null;
    try {
      Reply reply = worker.ask(request);
      // A search that met its limit may leave a full heap, or a thread in an endless loop.
      if (reply.answer() == null || !reply.answer().limitReached()) {
        idle = worker;
      }
      return reply;
    } finally {
      if (idle == null) {
        worker.close();
      }
    }
  }

  /** Makes a run again in a JVM of its own, once a debugger has attached to that. */
  public static void showToDebugger(Question question, Schedule schedule, int port)
      throws IOException, InterruptedException {
    String address = "127.0.0.1:" + port;
    String agent = "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=" + address;
    try (WorkerProcess worker = new WorkerProcess(List.of(agent, "-Xss32m"))) {
      // Until a debugger comes, the worker cannot notice that this JVM has gone.
      Runtime.getRuntime().addShutdownHook(new Thread(worker::close));
      System.err.println("baton: waiting for a debugger on " + address);
      var _ = worker.ask(new Request(question, schedule));
    }
  }
}
