package dev.baton.check.explore;

import dev.baton.check.analyse.Request;
import dev.baton.check.report.Schedule;
import dev.baton.check.terms.Fairness;
import dev.baton.check.vm.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run that goes wrong, with all that decides where its steps begin and end.
 *
 * @param policy the settings of the policy under which it was found
 * @param spurious whether it has a spurious wake-up; not kept in a schedule
 * @param victim the request that suffers, for some kinds of ending
 * @param property the name of the leads-to property that fails, or the empty string
 */
record Violation(
    Ending ending,
    Mode mode,
    List<String> policy,
    List<Schedule.Turn> turns,
    int cycleStart,
    boolean spurious,
    Fairness fairness,
    @Nullable Request victim,
    String property) {
  /** What is wrong with the run. Replay files store these names. */
  enum Ending {
    INVARIANT,
    RACE,
    FAULT,
    DEADLOCK,
    SPINNING,
    NO_PROGRESS,
    ENDLESS,
    STARVATION,
    LEADS_TO,
    OVERTAKING
  }

  private static final String ENDING = "ending ";
  private static final String FAIRNESS = "fairness ";
  private static final String VICTIM = "victim ";
  private static final String PROPERTY = "property ";
  private static final String SPECIFICATION = "mode specification";
  private static final String REDUCE = "mode reduce";
  private static final String SPURIOUS = "mode spurious";
  private static final String LINE = "mode line";

  boolean isSafety() {
    return ending.compareTo(Ending.DEADLOCK) <= 0;
  }

  Schedule toSchedule() {
    List<String> settings = new ArrayList<>(List.of(ENDING + ending, FAIRNESS + fairness));
    addIf(settings, mode.specification(), SPECIFICATION);
    addIf(settings, mode.reduce(), REDUCE);
    addIf(settings, mode.spuriousWakeups(), SPURIOUS);
    addIf(settings, mode.tracksLine(), LINE);
    addIf(settings, !property.isEmpty(), PROPERTY + property);
    if (victim != null) {
      settings.add(VICTIM + victim.thread() + " " + victim.resource());
    }
    settings.addAll(policy);
    return new Schedule(settings, turns, cycleStart);
  }

  static Violation of(Schedule schedule) {
    List<String> settings = schedule.settings();
    Mode mode =
        new Mode(
            settings.contains(SPECIFICATION),
            settings.contains(REDUCE),
            settings.contains(SPURIOUS),
            settings.contains(LINE));
    try {
      Optional<Request> victim =
          value(settings, VICTIM)
              .map(text -> text.split(" ", 2))
              .map(parts -> new Request(Integer.parseInt(parts[0]), parts[1]));
      return new Violation(
          Ending.valueOf(value(settings, ENDING).orElse("")),
          mode,
          settings,
          schedule.turns(),
          schedule.cycleStart(),
          false,
          Fairness.valueOf(value(settings, FAIRNESS).orElse("")),
          victim.orElse(null),
          value(settings, PROPERTY).orElse(""));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new StaleScheduleException("its settings are damaged");
    }
  }

  private static Optional<String> value(List<String> settings, String key) {
    return settings.stream()
        .filter(line -> line.startsWith(key))
        .findFirst()
        .map(line -> line.substring(key.length()));
  }

  private static void addIf(List<String> settings, boolean wanted, String setting) {
    if (wanted) {
      settings.add(setting);
    }
  }
}
