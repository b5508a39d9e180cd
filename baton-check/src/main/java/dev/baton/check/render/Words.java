package dev.baton.check.render;

import dev.baton.check.report.Report;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The wording that all forms of a report share. */
public final class Words {
  private Words() {}

  /** A constant as the user writes and reads it. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  public static String coverage(Report report) {
    return coverage(report.states(), report.transitions());
  }

  public static String coverage(long states, long transitions) {
    return count(states, "state") + ", " + count(transitions, "transition");
  }

  /** What to say under a step's source line: all that the line itself does not. */
  public static List<String> remarks(Step step, String source) {
    List<String> remarks = new ArrayList<>(step.events());
    remarks.removeIf(event -> event.endsWith("()") && source.equals(event + ";"));
    step.output().lines().forEach(line -> remarks.add("prints " + line));
    for (Wait wait : step.waits()) {
      if (wait.thread() == step.thread() && Objects.equals(wait.location(), step.location())) {
        String last = remarks.isEmpty() ? "" : remarks.getLast();
        if (last.endsWith("()")) {
          remarks.set(remarks.size() - 1, last + " waits");
        } else if (!last.startsWith("waits ")) {
          remarks.add("waits");
        }
      }
    }
    return remarks;
  }

  /** What a thread waits for, to follow its name. */
  public static String waiting(Wait wait, Trace trace) {
    StringBuilder text = new StringBuilder("waits");
    if (!wait.resource().isEmpty()) {
      text.append(" for ").append(wait.resource());
    }
    if (!wait.call().isEmpty()) {
      text.append(" in ").append(wait.call());
    }
    if (wait.holder() >= 0 && !trace.threads().get(wait.holder()).equals(wait.resource())) {
      text.append(", held by ").append(trace.threads().get(wait.holder()));
    }
    return text.toString();
  }

  /**
   * The user's text on one line, with a visible escape for each character that a terminal would
   * obey or that would reorder its neighbours.
   */
  public static String inert(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\n' -> safe.append("\\n");
                case '\r' -> safe.append("\\r");
                case '\t' -> safe.append(' ');
                default -> {
                  if (isActive(c)) {
                    safe.append(String.format(Locale.ROOT, "\\u%04x", c));
                  } else {
                    safe.appendCodePoint(c);
                  }
                }
              }
            });
    return safe.toString();
  }

  /** As {@link #inert}, but lines stay lines, and each after the first is indented. */
  public static String inertLines(String text, String indent) {
    return text.lines().map(Words::inert).collect(Collectors.joining("\n" + indent));
  }

  private static boolean isActive(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xfffe
        || c == 0xffff;
  }
}
