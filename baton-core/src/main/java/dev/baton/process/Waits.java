package dev.baton.process;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Sleepers;
import dev.baton.kernel.Waiter;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Who waits for what on Baton's constructs, in a running program. Virtual threads are included. A
 * thread counts from the moment that it parks; calls that do not park pay nothing for this.
 */
public final class Waits {
  /**
   * One thread's wait.
   *
   * @param thread who waits
   * @param call what it called, such as {@code Semaphore.acquire}
   * @param blocker the construct, or for a join the other thread
   * @param timed whether the wait can run out
   */
  public record Wait(Thread thread, String call, Object blocker, boolean timed) {}

  private Waits() {}

  /**
   * The present waits. The program runs on meanwhile, so they need not all be of one instant.
   *
   * @return a wait for each parked thread, oldest thread first
   */
  public static List<Wait> snapshot() {
    return Sleepers.all().values().stream()
        .map(waiter -> new Wait(waiter.thread(), waiter.call(), waiter.blocker(), waiter.isTimed()))
        .sorted(Comparator.comparingLong(wait -> wait.thread().threadId()))
        .toList();
  }

  /**
   * The present waits as text, with the program's line for each. Control characters in names are
   * escaped. The layout is for people, and may change.
   *
   * @return a line for each parked thread
   */
  public static String dump() {
    return snapshot().stream().map(wait -> escape(line(wait)) + "\n").collect(Collectors.joining());
  }

  /**
   * Whether some threads are deadlocked: at one instant during this call, each that was alive was
   * in a wait on a Baton construct that only another thread could end. If they are all the threads
   * that could ever use those constructs or interrupt one of them, they wait for good.
   *
   * @param threads lists the threads; called twice, so that one started meanwhile is noticed
   * @return false if none is alive, or if there is any doubt
   */
  public static boolean areStuck(Supplier<? extends Collection<Thread>> threads) {
    Set<Thread> alive = alive(threads.get());
    Map<Thread, Waiter> waits = Sleepers.all();
    // A waiter serves once, so one that needs help both times needed it all the while between.
    return !alive.isEmpty()
        && allNeedHelp(alive, waits)
        && alive.containsAll(alive(threads.get()))
        && allNeedHelp(alive, waits);
  }

  private static Set<Thread> alive(Collection<Thread> threads) {
    return threads.stream().filter(Thread::isAlive).collect(Collectors.toSet());
  }

  private static boolean allNeedHelp(Set<Thread> threads, Map<Thread, Waiter> waits) {
    for (Thread thread : threads) {
      Waiter waiter = waits.get(thread);
      if (waiter == null
          || !Sleepers.needsHelp(waiter)
          || (waiter.blocker() instanceof Thread joined && !threads.contains(joined))) {
        return false;
      }
    }
    return true;
  }

  private static String line(Wait wait) {
    return Labels.of(wait.thread())
        + (wait.timed() ? " waits, with a timeout, in " : " waits in ")
        + wait.call()
        + " for "
        + (wait.blocker() instanceof Thread joined ? Labels.of(joined) : wait.blocker())
        + location(wait.thread());
  }

  /** The innermost frame that is neither the JDK's nor the library's. */
  private static String location(Thread thread) {
    for (StackTraceElement frame : thread.getStackTrace()) {
      if (!frame.getClassName().matches("(java|jdk|sun|dev\\.baton)\\..*")) {
        return frame.getFileName() == null
            ? " at " + frame.getClassName() + "." + frame.getMethodName()
            : " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(Character.isISOControl(c) ? "\\u%04x".formatted((int) c) : c);
    }
    return escaped.toString();
  }
}
