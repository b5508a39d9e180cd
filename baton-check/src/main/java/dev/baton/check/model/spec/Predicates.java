package dev.baton.check.model.spec;

import dev.baton.check.bridge.Specification;
import dev.baton.check.bridge.Vm;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The invariants and leads-to properties that the program has stated so far, oldest first. */
public final class Predicates {
  private static @Nullable Predicates first;

  private final String name;

  /** Null for an invariant. */
  private final @Nullable BooleanSupplier trigger;

  private final BooleanSupplier test;
  private @Nullable Predicates next;

  private Predicates(String name, @Nullable BooleanSupplier trigger, BooleanSupplier test) {
    this.name = name;
    this.trigger = trigger;
    this.test = test;
  }

  /** Two properties may have one name; stating the very same one again adds nothing. */
  @SuppressWarnings("ReferenceEquality")
  static void add(String name, @Nullable BooleanSupplier trigger, BooleanSupplier test) {
    Predicates last = null;
    for (Predicates known = first; known != null; known = known.next) {
      if (known.name.equals(name) && known.trigger == trigger && known.test == test) {
        return;
      }
      last = known;
    }
    Predicates added = new Predicates(name, trigger, test);
    if (last == null) {
      first = added;
    } else {
      last.next = added;
    }
  }

  public static int count() {
    int count = 0;
    for (Predicates known = first; known != null; known = known.next) {
      count++;
    }
    return count;
  }

  public static void test(int index) {
    Predicates chosen = first;
    for (int i = 0; i < index && chosen != null; i++) {
      chosen = chosen.next;
    }
    if (chosen != null) {
      chosen.test();
    }
  }

  private void test() {
    try {
      boolean holds = test.getAsBoolean();
      if (trigger != null) {
        Specification.leadsTo(distinctName(), trigger.getAsBoolean(), holds);
      } else if (!holds && Specification.isObservable()) {
        Vm.fail("the invariant \"" + name + "\" does not hold");
      }
    } catch (RuntimeException | AssertionError thrown) {
      if (Specification.isObservable()) {
        Vm.fail("the test of \"" + name + "\" throws " + thrown);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private String distinctName() {
    int namesakes = 0;
    for (Predicates known = first; known != null && known != this; known = known.next) {
      namesakes += known.name.equals(name) ? 1 : 0;
    }
    return namesakes == 0 ? name : name + " (" + (namesakes + 1) + ")";
  }
}
