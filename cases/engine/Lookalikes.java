// check -- lambdas => assertion
// check -- enums => assertion
// check -- empties => assertion
// check -- orders => assertion
// check -- zero => assertion
// check -- cached => assertion
// check -- rules => assertion
// check -- locale => assertion
// check -- message => assertion

import dev.baton.spec.Spec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** Two states differ only in which of two objects they hold, and the second object is wrong. */
public class Lookalikes {
  enum Colour { RED }

  enum Suit { CLUBS }

  static volatile int tick;

  static <T> void either(T right, T wrong, Predicate<T> test) {
    T chosen = Spec.choose(2) == 0 ? right : wrong;
    tick = 1;
    tick = 2;
    tick = 3;
    assert test.test(chosen);
  }

  static Exception failureOf(String text, int[] numbers) {
    try {
      return new Exception("" + text.length() + numbers.length);
    } catch (NullPointerException e) {
      return e;
    }
  }

  public static void main(String[] args) {
    switch (args[0]) {
      case "lambdas" -> Lookalikes.<IntSupplier>either(() -> 1, () -> 2, it -> it.getAsInt() == 1);
      case "enums" -> either(Colour.RED, Suit.CLUBS, it -> it instanceof Colour);
      case "empties" -> either(Collections.emptySet(), Collections.emptyIterator(), it -> it instanceof Iterable);
      case "orders" -> Lookalikes.<Comparator<Integer>>either(
          Comparator.naturalOrder(), Comparator.reverseOrder(), it -> it.compare(1, 2) < 0);
      case "zero" -> either(BigDecimal.ZERO, new BigDecimal("0"), it -> it == BigDecimal.ZERO);
      case "cached" -> either(BigInteger.valueOf(7), new BigInteger("7"), it -> it == BigInteger.valueOf(7));
      case "rules" -> Lookalikes.<ZoneRules>either(
          ZoneId.of("Europe/Paris").getRules(), ZoneId.of("Africa/Lagos").getRules(),
          it -> it.isDaylightSavings(Instant.parse("2020-07-01T00:00:00Z")));
      case "locale" -> either(Locale.of("", "", "a"), Locale.of("", "", "b"), it -> it.getVariant().equals("a"));
      default -> either(failureOf(null, null), failureOf("", null), it -> it.getMessage().contains("String"));
    }
  }
}
