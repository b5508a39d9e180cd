package dev.baton.check.vm;

import dev.baton.check.analyse.Request;
import dev.baton.check.analyse.Situation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Tests a program's invariants and leads-to properties in a state, between steps. */
public final class Predicates {
  private final Machine machine;
  private final Set<String> triggered = new HashSet<>();
  private final Set<String> answered = new HashSet<>();

  /** What the running predicate has read. */
  private final List<Extent> reads = new ArrayList<>();

  Predicates(Machine machine) {
    this.machine = machine;
  }

  /**
   * Tests the invariants and labels the state that the machine was moved to. If a test fails, the
   * step has its fault. No test sees the middle of an action.
   */
  public Situation observe() {
    machine.step.first(Machine.OBSERVER);
    machine.step.begin();
    triggered.clear();
    answered.clear();
    if (machine.has(Feature.PREDICATES)) {
      int count = Objects.requireNonNullElse(machine.quietly(machine.models()::predicates), 0);
      for (int index = 0; index < count && machine.step.fault == null; index++) {
        test(index);
      }
    }
    return new Situation(openRequests(), Set.copyOf(triggered), Set.copyOf(answered));
  }

  public void leadsTo(String name, boolean trigger, boolean response) {
    if (!isObservable()) {
      return;
    }
    if (trigger) {
      triggered.add(name);
    }
    if (response) {
      answered.add(name);
    }
  }

  /**
   * An action counts as one step, so a predicate's answer does not count if it rests on what an
   * unfinished action has written. Other predicates are tested, however long the action lasts.
   */
  public boolean isObservable() {
    for (Strand strand : machine.world().strands) {
      for (Extent written : strand == null ? Set.<Extent>of() : strand.actionWrites) {
        if (reads.stream().anyMatch(written::overlaps)) {
          return false;
        }
      }
    }
    return true;
  }

  void noteRead(Extent read) {
    reads.add(read);
  }

  private void test(int index) {
    reads.clear();
    machine.quietly(
        () -> {
          machine.models().testPredicate(index);
          return index;
        });
    if (machine.step.blocked) {
      machine.assumptions.add("a predicate is not tested in states where it would have to wait");
      machine.step.blocked = false;
    }
  }

  private Set<Request> openRequests() {
    Set<Request> open = new HashSet<>();
    World world = machine.world();
    for (int slot = 0; slot < world.slots(); slot++) {
      Strand strand = world.strand(slot);
      for (String resource : strand == null ? Set.<String>of() : strand.requests.open()) {
        open.add(new Request(slot, resource));
      }
    }
    return open;
  }
}
