package dev.baton.check.model.proof;

import dev.baton.check.bridge.Vm;

/** Follows a run through the text of a {@link dev.baton.proof.spec.Automaton}. */
final class Judge {
  private final String automaton;

  /** Where the present state's edges begin in the text. */
  private int state;

  Judge(String automaton) {
    this.automaton = automaton;
    this.state = automaton.lastIndexOf(';', automaton.length() - 2) + 1;
  }

  /** Takes an event's edge, and says whether there is one. */
  boolean follow(String event) {
    String edges = automaton.substring(state, automaton.indexOf(';', state)) + " ";
    int edge = edges.indexOf(" " + event + ">");
    if (edge >= 0) {
      int target = edges.indexOf('>', edge) + 1;
      state = Integer.parseInt(edges.substring(target, edges.indexOf(' ', target)));
    }
    return edge >= 0;
  }

  void demand(String event, String description) {
    if (!follow(event)) {
      String name = automaton.substring(0, automaton.indexOf(';'));
      Vm.fail("after all that went before, " + name + " cannot explain " + description);
    }
  }
}
