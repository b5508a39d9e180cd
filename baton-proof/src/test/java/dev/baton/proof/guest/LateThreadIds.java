package dev.baton.proof.guest;

import dev.baton.spec.Spec;

/** Reads thread ids, as the kernel's locks do, only after the threads have been made. */
public final class LateThreadIds {
  private static volatile long first;
  private static volatile long second;

  private LateThreadIds() {}

  public static void main(String[] arguments) throws Exception {
    Thread a = new Thread(() -> first = first + Thread.currentThread().threadId(), "a");
    Thread b = new Thread(() -> second = second + Thread.currentThread().threadId(), "b");
    a.start();
    b.start();
    a.join();
    b.join();
    Spec.outcome(first == second ? "same" : "different");
  }
}
