package dev.baton.check.explore;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Diagram;
import dev.baton.check.report.Schedule;
import dev.baton.check.trace.Story;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Mode;
import dev.baton.check.vm.Policy;
import dev.baton.check.vm.Version;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws up all the states of a small program, those beyond a violation included. */
final class Diagrams {
  private static final int MOST_STATES = 100;

  private record Edge(int from, Schedule.Turn turn, int to) {}

  private Diagrams() {}

  /** Returns null if there are too many states. */
  static @Nullable Diagram draw(
      LoadedProgram program, Mode mode, List<String> settings, @Nullable List<Schedule.Turn> run) {
    Policy policy = new Policy(settings);
    policy.setFrozen(true);
    LoadedProgram.Booted booted = program.boot(policy);
    Machine machine = booted.machine();
    machine.configure(mode);
    Examiner examiner = new Examiner(machine, true);
    StateTable table = new StateTable();
    table.add(machine.moveTo(booted.initial()));
    List<Version> states = new ArrayList<>(List.of(booted.initial()));
    List<Edge> edges = new ArrayList<>();
    for (int number = 0; number < states.size(); number++) {
      if (states.size() > MOST_STATES) {
        return null;
      }
      int from = number;
      machine.moveTo(states.get(from));
      examiner.examine(
          step -> {
            int known = table.add(machine.fingerprint());
            int to = known < 0 ? ~known : known;
            edges.add(new Edge(from, new Schedule.Turn(step.slot, step.choice), to));
            Version reached = machine.keep();
            if (known < 0) {
              states.add(reached);
            }
          });
    }
    return label(machine, states, edges, run);
  }

  private static Diagram label(
      Machine machine, List<Version> states, List<Edge> edges, @Nullable List<Schedule.Turn> run) {
    Set<Edge> taken = new HashSet<>();
    int end = 0;
    for (Schedule.Turn turn : run == null ? List.<Schedule.Turn>of() : run) {
      for (Edge edge : edges) {
        if (edge.from == end && edge.turn.equals(turn)) {
          taken.add(edge);
          end = edge.to;
          break;
        }
      }
    }
    List<Diagram.Node> nodes = new ArrayList<>();
    List<Diagram.Arrow> arrows = new ArrayList<>();
    for (Version state : states) {
      // Each state has its own objects, so each is named along the way that first reached it.
      Story story = new Story(machine);
      for (Version earlier : state.lineage()) {
        machine.moveTo(earlier);
        story.variables();
      }
      int number = nodes.size();
      nodes.add(
          new Diagram.Node(story.positions(), story.variables(), run != null && number == end));
      for (Edge edge : edges) {
        if (edge.from == number) {
          arrows.add(
              new Diagram.Arrow(
                  number, edge.to, story.nameAt(edge.turn.thread()), taken.contains(edge)));
        }
      }
    }
    return new Diagram(nodes, arrows);
  }
}
