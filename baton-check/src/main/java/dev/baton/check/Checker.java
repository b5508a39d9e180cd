package dev.baton.check;

import static java.util.Objects.requireNonNull;

import dev.baton.check.explore.Options;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import dev.baton.check.worker.Question;
import dev.baton.check.worker.StaticCall;
import dev.baton.check.worker.Workers;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs a program through every interleaving.
 *
 * {@snippet :
 * new Checker().fairness(Fairness.STRONG).check(Bank.class, "3").assertVerified();
 * }
 *
 * <p>The program runs in a second JVM, which the first check starts and later ones share, one at a
 * time. It has this JVM's class path and system properties, and fresh static fields in every run.
 * This JVM needs no flags.
 *
 * <p>A checker is immutable: each option returns a new one.
 */
public final class Checker {
  private static final Duration FOR_EVER = Duration.ofDays(3650);

  private final Settings settings;

  /** A checker with the same defaults as {@code baton check}. */
  public Checker() {
    this(new Settings());
  }

  private Checker(Settings settings) {
    this.settings = settings;
  }

  /**
   * Sets what is assumed of the scheduler.
   *
   * @param fairness by default {@link Fairness#WEAK}
   * @return a checker with this option
   */
  public Checker fairness(Fairness fairness) {
    return with(next -> next.fairness = requireNonNull(fairness, "fairness"));
  }

  /**
   * Sets the order in which requests must be granted.
   *
   * @param waiting by default {@link Waiting#ANY}
   * @return a checker with this option
   */
  public Checker waiting(Waiting waiting) {
    return with(next -> next.waiting = requireNonNull(waiting, "waiting"));
  }

  /**
   * Sets whether an endless fair run is a {@link Result#LIVELOCK}.
   *
   * @param required by default false
   * @return a checker with this option
   */
  public Checker terminates(boolean required) {
    return with(next -> next.terminates = required);
  }

  /**
   * Sets whether racing accesses are interleaved instead of being a {@link Result#RACE}.
   *
   * @param allowed by default false
   * @return a checker with this option
   */
  public Checker allowRaces(boolean allowed) {
    return with(next -> next.allowRaces = allowed);
  }

  /**
   * Sets whether the JDK's {@code wait}, {@code await} and {@code park} may return without cause.
   *
   * @param possible by default true
   * @return a checker with this option
   */
  public Checker spuriousWakeups(boolean possible) {
    return with(next -> next.spuriousWakeups = possible);
  }

  /**
   * Sets whether interleavings that cannot change the result are left out.
   *
   * @param used by default true
   * @return a checker with this option
   */
  public Checker reduction(boolean used) {
    return with(next -> next.reduction = used);
  }

  /**
   * Sets when to give up with {@link Result#INCOMPLETE}.
   *
   * @param limit by default 90 seconds
   * @return a checker with this option
   * @throws IllegalArgumentException if the limit is not positive
   */
  public Checker timeLimit(Duration limit) {
    if (!limit.isPositive()) {
      throw new IllegalArgumentException("the time limit must be above zero, not " + limit);
    }
    return with(next -> next.timeLimit = limit.compareTo(FOR_EVER) < 0 ? limit : FOR_EVER);
  }

  /**
   * Also shows the lines of a jar in traces. They always show the lines of class folders and of the
   * program's own jar.
   *
   * @param type any class of that jar
   * @return a checker with this option
   */
  public Checker showing(Class<?> type) {
    return with(next -> next.shown = Stream.concat(next.shown.stream(), Stream.of(type)).toList());
  }

  /**
   * Checks a class that has a main method.
   *
   * @param program the class
   * @param arguments what its main method is given
   * @return what was found
   * @throws IllegalArgumentException if the class has no main method
   * @throws IllegalStateException if the second JVM fails, or this thread is interrupted
   */
  public Verdict check(Class<?> program, String... arguments) {
    return check(program, program, List.of(arguments));
  }

  /**
   * Checks a lambda.
   *
   * @param scenario the program
   * @return what was found
   * @throws IllegalArgumentException if the scenario is no lambda, or captures an object
   * @throws IllegalStateException if the second JVM fails, or this thread is interrupted
   */
  public Verdict check(Scenario scenario) {
    return check(scenario.getClass().getNestHost(), StaticCall.class, Lambdas.asCall(scenario));
  }

  private Verdict check(Class<?> author, Class<?> main, List<String> arguments) {
    List<Class<?>> shown = Stream.concat(Stream.of(author), settings.shown.stream()).toList();
    return new Verdict(Workers.ask(Question.about(main, arguments, shown, settings.options())));
  }

  private Checker with(Consumer<Settings> change) {
    Settings next = new Settings(settings);
    change.accept(next);
    return new Checker(next);
  }

  /** Changed only before it is given to a checker. */
  private static final class Settings {
    Fairness fairness;
    Waiting waiting;
    boolean terminates;
    boolean allowRaces;
    boolean spuriousWakeups;
    boolean reduction;
    Duration timeLimit;
    List<Class<?>> shown;

    Settings() {
      this(Options.DEFAULT, List.of());
    }

    Settings(Settings other) {
      this(other.options(), other.shown);
    }

    private Settings(Options options, List<Class<?>> shown) {
      fairness = options.fairness();
      waiting = options.waiting();
      terminates = options.terminates();
      allowRaces = options.allowRaces();
      spuriousWakeups = options.spuriousWakeups();
      reduction = options.reduce();
      timeLimit = options.timeLimit();
      this.shown = shown;
    }

    Options options() {
      return new Options(
          fairness, waiting, terminates, allowRaces, spuriousWakeups, reduction, false, timeLimit);
    }
  }
}
