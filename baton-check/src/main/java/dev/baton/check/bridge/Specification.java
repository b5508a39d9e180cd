package dev.baton.check.bridge;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.vm.Marks;

/** The primitives behind the marks of {@code Spec}. */
public final class Specification {
  private static final int MOST_OUTCOMES = 100_000;
  private static final Marks MARKS = Hooks.MACHINE.marks;

  private Specification() {}

  /** Whether this pass honours marks. If not, a later one will. */
  public static boolean marksCount() {
    return MARKS.count();
  }

  public static void request(String resource) {
    MARKS.request(resource);
  }

  public static void granted(String resource) {
    MARKS.granted(resource);
  }

  public static void critical(String resource) {
    MARKS.critical(resource);
  }

  public static void leadsTo(String name, boolean trigger, boolean response) {
    Hooks.MACHINE.predicates.leadsTo(name, trigger, response);
  }

  public static void outcome(String text) {
    Hooks.MACHINE.outcomes.add(GuestClasses.plain(text));
    if (Hooks.MACHINE.outcomes.size() > MOST_OUTCOMES) {
      Hooks.unsupported("it has more than " + MOST_OUTCOMES + " different outcomes");
    }
  }

  /** Whether what the running predicate has read so far is not in the middle of an action. */
  public static boolean isObservable() {
    return Hooks.MACHINE.predicates.isObservable();
  }
}
