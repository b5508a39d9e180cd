package dev.baton.proof.spec;

import dev.baton.proof.script.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Makes the least deterministic automaton that accepts the runs which some histories stand for. A
 * checked program carries only its state, so runs whose pasts no longer matter come together again.
 *
 * <p>The events are {@code A(} for a call by A, {@code A=ok} for its return, and {@code A~} for its
 * going to sleep, which needs no edge where it changes nothing. As text, an automaton is its name
 * and then its states, each ended by a semicolon, with the first state last. A state is a list of
 * edges such as {@code " A(>17"}, where 17 is the target's offset in the text.
 */
public final class Automaton {
  private enum Phase {
    NOT_MADE,
    MADE,
    ASLEEP,
    RETURNED
  }

  /** How far each call has come, and which histories still explain the run. */
  private record Position(List<Phase> phases, BitSet candidates) {}

  private final List<History> histories;
  private final List<String> ids;
  private final boolean heedsSleep;

  private final StringBuilder text = new StringBuilder();
  private final Map<Position, Integer> states = new HashMap<>();
  private final Map<Map<String, Integer>, Integer> offsets = new HashMap<>();

  private Automaton(Collection<History> histories, boolean heedsSleep) {
    this.histories = List.copyOf(histories);
    this.ids = this.histories.getFirst().calls().stream().map(History.Entry::id).toList();
    this.heedsSleep = heedsSleep;
  }

  /**
   * The automaton's text.
   *
   * @param heedsSleep whether a call that sleeps must be in line; the histories must then say so
   */
  public static String of(String name, Collection<History> histories, boolean heedsSleep) {
    Automaton automaton = new Automaton(histories, heedsSleep);
    automaton.text.append(name).append(';');
    BitSet all = new BitSet();
    all.set(0, histories.size());
    automaton.stateAt(new Position(automaton.ids.stream().map(_ -> Phase.NOT_MADE).toList(), all));
    return automaton.text.toString();
  }

  private int stateAt(Position position) {
    Integer state = states.get(position);
    if (state == null) {
      Map<String, Integer> edges = new TreeMap<>();
      for (int call = 0; call < ids.size(); call++) {
        if (isNext(call, position.phases)) {
          addEdges(call, position, edges);
        }
      }
      state = intern(edges);
      states.put(position, state);
    }
    return state;
  }

  /** Whether a call has not returned, and all that the script puts before it have. */
  private boolean isNext(int call, List<Phase> phases) {
    for (int earlier = 0; earlier < call; earlier++) {
      boolean precedes =
          process(earlier) == process(call) || !isParallel(earlier) || !isParallel(call);
      if (precedes && phases.get(earlier) != Phase.RETURNED) {
        return false;
      }
    }
    return phases.get(call) != Phase.RETURNED;
  }

  private void addEdges(int call, Position from, Map<String, Integer> edges) {
    Phase phase = from.phases.get(call);
    if (phase == Phase.NOT_MADE) {
      int progress = isParallel(call) ? progress(from.phases) : 0;
      Position to = move(from, call, Phase.MADE, entry -> entry.mayFollow(progress));
      if (!to.candidates.isEmpty()) {
        edges.put(process(call) + "(", stateAt(to));
      }
      return;
    }
    if (phase == Phase.MADE && heedsSleep && isParallel(call)) {
      edges.put(process(call) + "~", stateAt(move(from, call, Phase.ASLEEP, _ -> true)));
    }
    for (String answer :
        from.candidates.stream().mapToObj(h -> entry(h, call).answer()).distinct().toList()) {
      Position to = move(from, call, Phase.RETURNED, entry -> entry.answer().equals(answer));
      edges.put(process(call) + "=" + answer, stateAt(to));
    }
  }

  private Position move(Position from, int call, Phase phase, Predicate<History.Entry> fits) {
    List<Phase> phases = new ArrayList<>(from.phases);
    phases.set(call, phase);
    BitSet candidates = new BitSet();
    from.candidates.stream().filter(h -> fits.test(entry(h, call))).forEach(candidates::set);
    return new Position(phases, candidates);
  }

  private int progress(List<Phase> phases) {
    int digits = 0;
    for (int call = 0; call < ids.size(); call++) {
      Phase phase = phases.get(call);
      if (isParallel(call) && (phase == Phase.ASLEEP || phase == Phase.RETURNED)) {
        digits += (phase == Phase.ASLEEP ? 1 : 2) << History.BITS * (process(call) - 'A');
      }
    }
    return digits;
  }

  /** States with the same edges are one, and so are those that differ in a sleep of no account. */
  private int intern(Map<String, Integer> edges) {
    for (Integer target : edges.values()) {
      Map<String, Integer> rest = new TreeMap<>(edges);
      rest.entrySet().removeIf(e -> e.getKey().endsWith("~") && e.getValue().equals(target));
      if (target.equals(offsets.get(rest))) {
        return target;
      }
    }
    return offsets.computeIfAbsent(edges, this::write);
  }

  private int write(Map<String, Integer> edges) {
    int offset = text.length();
    edges.forEach((event, target) -> text.append(' ').append(event).append('>').append(target));
    text.append(';');
    return offset;
  }

  private History.Entry entry(int history, int call) {
    return histories.get(history).calls().get(call);
  }

  private char process(int call) {
    return ids.get(call).charAt(0);
  }

  private boolean isParallel(int call) {
    return process(call) < Script.BEFORE;
  }
}
