package dev.baton.check.model.spec;

import dev.baton.check.bridge.Specification;
import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link dev.baton.spec.Spec}. */
public final class SpecModel {
  private SpecModel() {}

  public static void request() {
    request("");
  }

  public static void request(String resource) {
    if (Specification.marksCount()) {
      Vm.note(describe("requests", resource), null);
      Specification.request(resource);
    }
  }

  public static void granted() {
    granted("");
  }

  public static void granted(String resource) {
    if (Specification.marksCount()) {
      Vm.note(describe("is granted", resource), null);
      Specification.granted(resource);
    }
  }

  public static void critical() {
    critical("");
  }

  public static void critical(String resource) {
    if (Specification.marksCount()) {
      Vm.note(describe("enters the critical section", resource), null);
      Specification.granted(resource);
      Specification.critical(resource);
    }
  }

  public static void mayHalt() {
    if (Specification.marksCount()) {
      Vm.choicePoint();
      if (Vm.choose(2) == 1) {
        Vm.note("stops for good", null);
        Vm.halt();
      }
    }
  }

  public static void invariant(String name, BooleanSupplier test) {
    add(Objects.requireNonNull(name), null, Objects.requireNonNull(test));
  }

  public static void leadsTo(String name, BooleanSupplier trigger, BooleanSupplier response) {
    add(
        Objects.requireNonNull(name),
        Objects.requireNonNull(trigger),
        Objects.requireNonNull(response));
  }

  private static void add(String name, @Nullable BooleanSupplier trigger, BooleanSupplier test) {
    Vm.notice(Feature.PREDICATES);
    if (Specification.marksCount()) {
      Predicates.add(name, trigger, test);
    }
  }

  public static int choose(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive");
    }
    Vm.choicePoint();
    int value = Vm.choose(bound);
    Vm.note("chooses " + value, null);
    return value;
  }

  public static void outcome(@Nullable Object value) {
    Specification.outcome(String.valueOf(String.valueOf(value)));
  }

  private static String describe(String verb, String resource) {
    return resource.isEmpty() ? verb : verb + " \"" + resource + "\"";
  }
}
