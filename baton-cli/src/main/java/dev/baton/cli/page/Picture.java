package dev.baton.cli.page;

import dev.baton.check.render.Words;
import dev.baton.check.report.Diagram;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A graph to be drawn. Its text is free of control characters, and short enough for a box. */
public record Picture(List<Box> boxes, List<Link> links) {
  private static final int LONGEST_LINE = 48;

  /** How a box stands out. */
  public enum Look {
    PLAIN,
    ON_PATH,
    FAULTY,
    RESOURCE
  }

  /** A node. */
  public record Box(List<String> lines, Look look) {
    public Box {
      lines = lines.stream().map(Picture::fit).toList();
    }
  }

  /** An arrow between two boxes, by their indexes. */
  public record Link(int from, int to, String label, boolean onPath) {
    public Link {
      label = fit(label);
    }
  }

  /** A box for each state, with where each thread stands and the values of the variables. */
  public static Picture ofStates(Diagram diagram) {
    Set<Integer> onPath = new HashSet<>();
    List<Link> links = new ArrayList<>();
    for (Diagram.Arrow arrow : diagram.arrows()) {
      links.add(new Link(arrow.from(), arrow.to(), arrow.thread(), arrow.onTrace()));
      if (arrow.onTrace()) {
        onPath.addAll(List.of(arrow.from(), arrow.to()));
      }
    }
    List<Box> boxes = new ArrayList<>();
    UnaryOperator<String> shorten = withoutTheOnlyFile(diagram);
    for (Diagram.Node node : diagram.nodes()) {
      List<String> lines = new ArrayList<>();
      node.positions().forEach((thread, at) -> lines.add(thread + ": " + shorten.apply(at)));
      node.variables().forEach((name, value) -> lines.add(name + " = " + value));
      Look look = onPath.contains(boxes.size()) ? Look.ON_PATH : Look.PLAIN;
      boxes.add(
          new Box(lines.isEmpty() ? List.of("ended") : lines, node.faulty() ? Look.FAULTY : look));
    }
    return new Picture(boxes, links);
  }

  /** Turns {@code Bank.java:7} into {@code line 7}, if no position is in another file. */
  private static UnaryOperator<String> withoutTheOnlyFile(Diagram diagram) {
    List<String> files =
        diagram.nodes().stream()
            .flatMap(node -> node.positions().values().stream())
            .filter(position -> position.contains(".java:"))
            .map(position -> position.substring(0, position.lastIndexOf(':') + 1))
            .distinct()
            .toList();
    return position -> files.size() == 1 ? position.replace(files.getFirst(), "line ") : position;
  }

  /** The states of one run. */
  public static Picture ofRun(Trace trace) {
    List<Box> boxes = new ArrayList<>(List.of(new Box(List.of("start"), Look.ON_PATH)));
    List<Link> links = new ArrayList<>();
    for (Step step : trace.steps()) {
      int number = boxes.size();
      boolean last = number == trace.steps().size();
      String thread = trace.threads().get(step.thread());
      String label = step.location() == null ? thread : thread + ": " + step.location();
      if (last && trace.cycleStart() >= 0) {
        links.add(new Link(number - 1, trace.cycleStart(), label, true));
      } else {
        List<String> lines = new ArrayList<>(List.of("after step " + number));
        step.variables().forEach((name, value) -> lines.add(name + " = " + value));
        boxes.add(new Box(lines, last ? Look.FAULTY : Look.ON_PATH));
        links.add(new Link(number - 1, number, label, true));
      }
    }
    return new Picture(boxes, links);
  }

  /** Arrows from each waiting thread to what it waits for, and from there to who holds that. */
  static Picture ofWaits(Trace trace) {
    Picture picture = new Picture(new ArrayList<>(), new ArrayList<>());
    Map<Object, Integer> known = new HashMap<>();
    for (Wait wait : trace.waits()) {
      int waiter = picture.thread(known, trace, wait.thread());
      if (wait.holder() >= 0 && trace.threads().get(wait.holder()).equals(wait.resource())) {
        int awaited = picture.thread(known, trace, wait.holder());
        picture.links.add(new Link(waiter, awaited, wait.call(), true));
        continue;
      }
      String name = wait.resource().isEmpty() ? wait.call() : wait.resource();
      boolean isNew = !known.containsKey(name);
      int resource = picture.box(known, name, () -> new Box(List.of(name), Look.RESOURCE));
      picture.links.add(new Link(waiter, resource, wait.call(), true));
      if (isNew && wait.holder() >= 0) {
        int holder = picture.thread(known, trace, wait.holder());
        picture.links.add(new Link(resource, holder, "held by", false));
      }
    }
    return picture;
  }

  private int thread(Map<Object, Integer> known, Trace trace, int thread) {
    return box(known, thread, () -> new Box(List.of(trace.threads().get(thread)), Look.ON_PATH));
  }

  private int box(Map<Object, Integer> known, Object key, Supplier<Box> make) {
    return known.computeIfAbsent(
        key,
        _ -> {
          boxes.add(make.get());
          return boxes.size() - 1;
        });
  }

  private static String fit(String text) {
    String line = Words.inert(text);
    return line.codePointCount(0, line.length()) <= LONGEST_LINE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 3)) + "...";
  }
}
