package dev.baton.proof;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import dev.baton.proof.guest.Driver;
import dev.baton.proof.script.Script;
import dev.baton.proof.spec.Automaton;
import dev.baton.proof.spec.History;
import dev.baton.proof.spec.Runs;
import dev.baton.proof.spec.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A script on one construct.
 *
 * @param construct its kind, and perhaps a parameter such as a capacity
 * @param quick whether it belongs to the slice that every build runs
 */
record Scenario(String name, boolean quick, Depth depth, String construct, String script) {
  static final List<Scenario> ALL = read();

  /** An argument becomes a constant in a class file. */
  private static final int LONGEST_ARGUMENT = 60_000;

  private static List<Scenario> read() {
    List<String> lines = Project.table("scenarios.txt");
    List<Scenario> scenarios = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String[] head = lines.get(i).split("[:,] ");
      boolean quick = head[head.length - 1].equals("quick");
      scenarios.add(
          new Scenario(head[0], quick, Depth.labelled(head[2]), head[1], lines.get(i + 1).strip()));
    }
    return scenarios;
  }

  static Scenario named(String name) {
    return ALL.stream()
        .filter(scenario -> scenario.name.equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("there is no scenario " + name));
  }

  String kind() {
    return construct.split(" ")[0];
  }

  String parameter() {
    return construct.substring(kind().length()).strip();
  }

  /** Every history that the specification allows. */
  Set<History> specified() {
    return Runs.of(() -> Specification.create(kind(), parameter()), Script.parse(script));
  }

  /** The judge that holds a run to the specification. */
  String specificationAsJudge() {
    return Automaton.of("the specification", specified(), true);
  }

  /** The judge that holds a run to what the checker's models can do in this scenario. */
  String modelsAsJudge() {
    Report report = check(Stage.MODELS);
    if (report.result() != Result.VERIFIED) {
      throw new AssertionError("with the models:\n" + Stage.render(report));
    }
    List<History> histories = report.outcomes().stream().map(History::parse).toList();
    return Automaton.of("the checker's model", histories, false);
  }

  /** Explores every interleaving. With no judge, the outcomes are the histories. */
  Report check(Stage stage, String... judges) {
    List<String> arguments = new ArrayList<>(List.of(kind(), parameter(), script));
    String automata = String.join("\n", judges);
    for (int at = 0; at < automata.length(); at += LONGEST_ARGUMENT) {
      arguments.add(automata.substring(at, Math.min(at + LONGEST_ARGUMENT, automata.length())));
    }
    return stage.check(Driver.class, arguments);
  }

  @Override
  public String toString() {
    return name;
  }
}
