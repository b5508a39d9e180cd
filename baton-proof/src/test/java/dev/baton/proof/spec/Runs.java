package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import dev.baton.proof.script.Script;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs a script on a specification in every order, and adds timeouts and interrupts to it. */
public final class Runs {
  private final Specification specification;
  private final List<Process> processes = new ArrayList<>();
  private final boolean hasInterrupts;

  private Runs(Specification specification, Script script) {
    this.specification = specification;
    processes.add(new Process(Script.BEFORE, script.before()));
    for (int i = 0; i < script.processes().length; i++) {
      processes.add(new Process(Script.nameOf(i), script.processes()[i]));
    }
    processes.add(new Process(Script.AFTER, script.after()));
    hasInterrupts = String.join("", script.processes()).contains("interrupt");
  }

  /** The history of every run. Fails if one does not end. */
  public static Set<History> of(Supplier<Specification> specifications, Script script) {
    Set<History> histories = new HashSet<>();
    // At each step of the last run, how many of the possible steps are still to be tried.
    List<Integer> untried = new ArrayList<>();
    do {
      histories.add(new Runs(specifications.get(), script).run(untried));
      while (!untried.isEmpty() && untried.getLast() == 0) {
        untried.removeLast();
      }
      if (!untried.isEmpty()) {
        untried.add(untried.removeLast() - 1);
      }
    } while (!untried.isEmpty());
    return histories;
  }

  private History run(List<Integer> untried) {
    int depth = 0;
    for (List<Runnable> steps = steps(); !steps.isEmpty(); steps = steps()) {
      if (depth == untried.size()) {
        untried.add(steps.size() - 1);
      }
      steps.get(untried.get(depth++)).run();
      specification.check();
    }
    List<History.Entry> calls = new ArrayList<>();
    for (Process process : processes) {
      process.made.forEach(c -> calls.add(new History.Entry(c.op.id(), c.answer, c.seen)));
    }
    if (!processes.stream().allMatch(Process::hasEnded)) {
      throw new IllegalArgumentException("by the specification, the script can hang: " + calls);
    }
    return new History(calls);
  }

  private List<Process> parallel() {
    return processes.subList(1, processes.size() - 1);
  }

  private List<Runnable> steps() {
    List<Runnable> steps = new ArrayList<>();
    if (!processes.getFirst().hasEnded()) {
      processes.getFirst().addSteps(steps);
    } else if (parallel().stream().allMatch(Process::hasEnded)) {
      processes.getLast().addSteps(steps);
    } else {
      parallel().forEach(process -> process.addSteps(steps));
    }
    return steps;
  }

  private int progress() {
    int digits = 0;
    for (Process process : parallel().reversed()) {
      digits = digits << History.BITS | process.progress();
    }
    return digits;
  }

  private final class Process {
    private final char name;
    private final String calls;
    private final int count;
    private final List<Call> made = new ArrayList<>();
    private boolean interruptPending;

    Process(char name, String calls) {
      this.name = name;
      this.calls = calls;
      this.count = Op.count(calls);
      if (2 * count > History.DIGIT) {
        throw new IllegalArgumentException("a history has no room for so many calls: " + calls);
      }
    }

    boolean isInCall() {
      return !made.isEmpty() && made.getLast().answer == null;
    }

    boolean hasEnded() {
      return made.size() == count && !isInCall();
    }

    int progress() {
      if (!isInCall()) {
        return 2 * made.size();
      }
      return 2 * (made.size() - 1) + (made.getLast().hasArrived ? 1 : 0);
    }

    void addSteps(List<Runnable> steps) {
      if (isInCall()) {
        Call call = made.getLast();
        if (call.next != null) {
          steps.add(() -> take(call, call.next));
        } else if (call.withdrawal != null && (call.op.isTimed() || interruptPending)) {
          steps.add(() -> take(call, call.withdrawal));
        }
      } else if (made.size() < count) {
        steps.add(this::begin);
      }
    }

    private void take(Call call, Runnable step) {
      call.then(null);
      step.run();
    }

    private void begin() {
      Op op = Op.parse(name, calls, made.size());
      Call call = new Call(op, Runs.this.progress(), this::takeInterrupt);
      made.add(call);
      if (op.verb().equals("interrupt")) {
        parallel().get(op.process()).interruptPending = true;
        call.answer(Op.OK);
      } else if (op.verb().equals("interrupted")) {
        call.answer(Op.answer(takeInterrupt()));
      } else if (!hasInterrupts || op.isTry() || !specification.heedsInterrupts(op)) {
        arrive(call);
      } else if (takeInterrupt()) {
        call.answer(Op.INTERRUPTED);
      } else {
        call.then(() -> arrive(call)); // An interrupt that comes in between stays pending.
      }
    }

    private void arrive(Call call) {
      call.hasArrived = true;
      specification.arrive(call);
    }

    private boolean takeInterrupt() {
      boolean pending = interruptPending;
      interruptPending = false;
      return pending;
    }
  }
}
