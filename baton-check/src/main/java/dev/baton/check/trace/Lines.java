package dev.baton.check.trace;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.report.Location;
import dev.baton.check.report.Step;
import dev.baton.check.report.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers events into the steps of a trace, one for each visit of a thread to a line. */
final class Lines {
  private static final int MOST_EVENTS_ON_A_LINE = 8;

  private Lines() {}

  /** Joins an event to the last step if that is the same thread's on the same line. */
  static void append(
      List<Step> steps,
      boolean mayJoin,
      Narrator.Event event,
      Map<String, String> variables,
      List<Wait> waits) {
    Location line = event.position.line();
    Step last = steps.isEmpty() ? null : steps.getLast();
    boolean joins =
        mayJoin && last != null && last.thread() == event.thread && isSame(last.location(), line);
    List<String> texts = new ArrayList<>();
    String output = event.output;
    if (joins && last != null) {
      steps.removeLast();
      texts.addAll(last.events());
      output = last.output() + output;
    }
    addText(texts, GuestClasses.plain(event.text.get()), event);
    steps.add(new Step(event.thread, line, texts, output, variables, waits));
  }

  static boolean isSame(@Nullable Location one, @Nullable Location other) {
    return one != null
        && other != null
        && one.line() == other.line()
        && one.file().equals(other.file());
  }

  /** A library call takes many actions, and is named once, in the fullest words that any gives. */
  private static void addText(List<String> texts, String text, Narrator.Event event) {
    Location callee = event.position.callee();
    String call = callee == null ? null : "." + callee.method() + "()";
    int last = texts.size() - 1;
    if (call != null && last >= 0 && text.contains(call) && texts.get(last).endsWith(call)) {
      if (!text.equals(event.position.call() + "()")) {
        texts.set(last, text);
      }
    } else if (!text.isEmpty()
        && !(event.isCall ? texts.contains(text) : last >= 0 && texts.get(last).equals(text))) {
      if (texts.size() == MOST_EVENTS_ON_A_LINE) {
        texts.set(last - 1, "...");
        texts.removeLast();
      }
      texts.add(text);
    }
  }
}
