package dev.baton.check.report;

import java.util.List;
import java.util.Map;

/** The state diagram of a small program. The first node is the initial state. */
public record Diagram(List<Node> nodes, List<Arrow> arrows) {
  /**
   * A state.
   *
   * @param positions where each live thread stands, by the thread's name
   * @param faulty whether the reported run ends here
   */
  public record Node(
      Map<String, String> positions, Map<String, String> variables, boolean faulty) {}

  /**
   * A step between two nodes, by their indexes.
   *
   * @param onTrace whether the reported run takes it
   */
  public record Arrow(int from, int to, String thread, boolean onTrace) {}
}
