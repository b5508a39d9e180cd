package dev.baton.check.analyse;

import dev.baton.check.terms.Waiting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The whole waiting line at a point of a run, kept as the definitions of {@link Waiting} word it.
 *
 * @param passed the pairs of a request in line and one that was granted meanwhile
 * @param overtaken the requests that have been wronged
 */
record Line(int state, List<Request> order, Set<List<Request>> passed, Set<Request> overtaken) {
  static final Line START = new Line(0, List.of(), Set.of(), Set.of());

  Line after(StateGraph graph, int edge, Waiting waiting) {
    List<Request> line = new ArrayList<>(order);
    Set<List<Request>> pairs = new HashSet<>(passed);
    Set<Request> wronged = new HashSet<>(overtaken);
    for (Move.Mark mark : graph.move(edge).marks()) {
      Request request = mark.request();
      if (mark.kind() == Move.Kind.ENDED) {
        pairs.removeIf(pair -> pair.getLast().thread() == request.thread());
        continue;
      }
      if (!line.contains(request)) {
        line.add(request);
      }
      if (mark.kind() == Move.Kind.GRANTED) {
        for (Request other : line) {
          if (!other.equals(request) && other.resource().equals(request.resource())) {
            boolean earlier = line.indexOf(other) < line.indexOf(request);
            if (waiting == Waiting.FIFO ? earlier : !pairs.add(List.of(other, request))) {
              wronged.add(other);
            }
          }
        }
        line.remove(request);
        pairs.removeIf(pair -> pair.getFirst().equals(request));
      }
    }
    line.retainAll(graph.situation(graph.target(edge)).open());
    pairs.removeIf(pair -> !line.contains(pair.getFirst()));
    return new Line(graph.target(edge), line, pairs, wronged);
  }
}
