package dev.baton.check.jdk;

import java.io.BufferedReader;
import java.io.StringReader;
import java.security.SecureRandom;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Operations on text, dates, logs and random numbers. */
@SuppressWarnings({"DoNotCall", "RandomCast"})
final class TextScripts {
  private TextScripts() {}

  static void strings(Script script) {
    Supplier<Object> value =
        () ->
            script.oneOf(
                null, 12, 0.5, "a", List.of(1), new AtomicInteger(3), new Date(0), TimeUnit.DAYS);
    Supplier<String> text = () -> (String) script.oneOf("", "a\n", "a\r\n\nb", "\uD83D\uDE00b");
    script
        .ask(
            "format",
            () ->
                ((String) script.oneOf("%s", "%5d", "%.1f", "%b", "%tY", "%s %s"))
                    .formatted(value.get()))
        .ask("valueOf", () -> String.valueOf(value.get()) + value.get())
        .ask(
            "builder",
            () -> new StringBuilder("x").append(value.get()).insert(script.below(9), value.get()))
        .ask("buffer", () -> new StringBuffer("x").append(value.get()).insert(0, value.get()))
        .ask(
            "join",
            () -> String.join((String) script.oneOf("-", null), Arrays.asList(text.get(), null)))
        .ask("lines", () -> text.get().lines().toList())
        .ask("chars", () -> text.get().chars().sum() + " " + text.get().codePoints().count())
        .ask("transform", () -> text.get().transform(String::length))
        .ask("order", () -> String.CASE_INSENSITIVE_ORDER.compare("A", text.get()))
        .ask("split", () -> Pattern.compile("\n").splitAsStream(text.get()).toList())
        .ask("matches", () -> Pattern.compile("a").asPredicate().test(text.get()))
        .ask(
            "replace",
            () -> Pattern.compile("a|b").matcher(text.get()).replaceAll(m -> m.group() + "$0"))
        .ask(
            "sequence",
            () -> ((CharSequence) text.get()).chars().sum() + new StringBuilder("a").chars().sum())
        .ask("reader", () -> new BufferedReader(new StringReader(text.get())).lines().toList())
        .ask("intern", () -> text.get().intern().length());
  }

  static void formats(Script script) {
    Supplier<Date> date = () -> new Date(script.below(3) * 40_000_000_000L);
    Script.Question format =
        () -> new SimpleDateFormat((String) script.oneOf("yyyy-MM-dd", "HH:mm", "q"), Locale.US);
    Clock fixed = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    script
        .ask("date", () -> date.get() + " " + date.get().hashCode() + date.get().toInstant())
        .ask(
            "compare",
            () ->
                date.get().compareTo(date.get())
                    + " "
                    + date.get().before(date.get())
                    + date.get().equals(date.get().clone()))
        .ask(
            "format",
            () -> ((SimpleDateFormat) format.ask()).format(script.oneOf(date.get(), 5L, "a")))
        .ask(
            "parse",
            () ->
                ((SimpleDateFormat) format.ask())
                    .parse((String) script.oneOf("2001-02-03", "4:05")))
        .ask(
            "number",
            () ->
                new DecimalFormat((String) script.oneOf("0.00", "#,###", "0..0"))
                    .format(script.oneOf(1234, 0.125, new AtomicInteger(7), "a")))
        .ask(
            "message",
            () -> MessageFormat.format((String) script.oneOf("{0} {1}", "{"), 1234, List.of(1)))
        .ask("fixed clock", () -> LocalDate.now(fixed) + " " + fixed.millis())
        .ask(
            "system clock",
            () ->
                Instant.now().isAfter(Instant.EPOCH)
                    && new Date().getTime() <= System.currentTimeMillis());
  }

  static void logs(Script script) {
    List<Logger> loggers =
        Stream.of("script", "script.a", "script.ab", "script.a.b").map(Logger::getLogger).toList();
    loggers.forEach(logger -> logger.setLevel(null));
    Supplier<Logger> any = () -> loggers.get(script.below(4));
    Supplier<Level> level =
        () ->
            (Level) script.oneOf(Level.OFF, Level.WARNING, Level.INFO, Level.FINE, Level.ALL, null);
    script
        .ask("getLogger", () -> loggers.indexOf(Logger.getLogger(any.get().getName())))
        .act("setLevel", () -> any.get().setLevel(level.get()))
        .ask("getLevel", () -> any.get().getLevel())
        .ask("isLoggable", () -> any.get().isLoggable(level.get()))
        .ask(
            "lazy message",
            () -> {
              StringBuilder asked = new StringBuilder();
              any.get().fine(() -> asked.append("asked").toString());
              return asked;
            })
        .ask(
            "system logger",
            () ->
                System.getLogger("other")
                    .isLoggable(System.Logger.Level.values()[script.below(7)]));
  }

  /** Unseeded generators can agree only on their ranges, and on what they refuse. */
  static void randomNumbers(Script script) {
    Random unseeded = new Random();
    Supplier<Random> any =
        () -> (Random) script.oneOf(unseeded, ThreadLocalRandom.current(), new SecureRandom());
    script
        .ask("nextInt", () -> any.get().nextInt((int) script.oneOf(-1, 0, 1, 100)) / 100)
        .ask("range", () -> any.get().nextLong(200, (int) script.oneOf(200, 201, 300)) / 100)
        .ask("nextDouble", () -> (int) any.get().nextDouble() + (int) Math.random())
        .ask("stream", () -> any.get().ints(3, 10, 20).map(n -> n / 10).sum())
        .ask("uuid", () -> UUID.randomUUID().version() + " " + UUID.randomUUID().variant())
        .act("seed local", () -> ThreadLocalRandom.current().setSeed(1))
        .ask(
            "seed",
            () -> {
              Random random = new Random();
              random.setSeed(script.below(9));
              return random.nextInt(5)
                  + " "
                  + random.nextDouble()
                  + random.nextBoolean()
                  + random.nextLong(3, 9);
            });
  }
}
