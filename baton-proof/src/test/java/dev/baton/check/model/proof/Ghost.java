package dev.baton.check.model.proof;

import dev.baton.check.bridge.Vm;

/**
 * Sees every call, sleep and return of a run, and tells the judges. It is a model, so it adds no
 * switch point inside a call and no ordering between threads.
 *
 * <p>A call counts together with its first step and a return with its last, which gives each
 * interleaving the history that is hardest to explain.
 */
public final class Ghost {
  private static final int BITS = 4;

  private static Judge[] judges = {};

  /** Kept only if there is no judge: a hexadecimal digit for each process, twice its returns. */
  private static int returns;

  private Ghost() {}

  /** Takes the text of an automaton for each judge. */
  public static void appoint(String[] automata) {
    judges = new Judge[automata.length];
    for (int i = 0; i < automata.length; i++) {
      judges[i] = new Judge(automata[i]);
    }
  }

  /** Whether the run's history is wanted, which multiplies the states. */
  public static boolean records() {
    return judges.length == 0;
  }

  /** Begins a call, and returns how far each process has come. */
  public static int call(char process) {
    // A "lock" that no other thread takes, so that the call's first action joins this step.
    Vm.acquire(Vm.thread());
    for (Judge judge : judges) {
      judge.demand(process + "(", "the call that " + process + " makes now");
    }
    return returns;
  }

  /** Ends a call. */
  public static void returned(char process, String answer) {
    for (Judge judge : judges) {
      judge.demand(process + "=" + answer, "the answer \"" + answer + "\" to " + process);
    }
    int shift = BITS * (process - 'A');
    if (records() && shift < Integer.SIZE) {
      returns += 2 << shift;
    }
    Vm.release(null);
  }

  /** The running process is about to park, so its call must have its place in line. */
  static void sleeps() {
    for (Judge judge : judges) {
      judge.follow(Thread.currentThread().getName() + "~");
    }
  }
}
