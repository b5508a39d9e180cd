// check -- compared => race
// check -- matched => race
// check -- cause => race
// check -- suppressed => race
// check -- digits => assertion
// check -- date-error => assertion
// check -- subclass => incomplete

import dev.baton.spec.Spec;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JDK's own code reaches more than its operands' types show. */
public class ReadByRealCode {
  static class Failure extends Exception {
    int code;
  }

  static volatile int tick;

  static void both(Runnable one, Runnable other) {
    new Thread(one).start();
    other.run();
  }

  static void perhaps(Runnable change) {
    tick++;
    if (Spec.choose(2) == 1) change.run();
    tick++;
  }

  public static void main(String[] args) {
    var text = new StringBuilder("a");
    var shared = new Failure();
    switch (args[0]) {
      case "compared" -> {
        Comparable<StringBuilder> comparable = text;
        both(() -> text.append("b"), () -> comparable.compareTo(new StringBuilder()));
      }
      case "matched" -> {
        Matcher matcher = Pattern.compile("b").matcher(text);
        both(() -> text.setCharAt(0, 'b'), matcher::find);
      }
      case "cause" -> both(
          () -> { if (shared.getCause() instanceof Failure failure) tick = failure.code; },
          () -> { var failure = new Failure(); shared.initCause(failure); failure.code = 1; });
      case "suppressed" -> both(
          () -> { for (Throwable failure : shared.getSuppressed()) tick = ((Failure) failure).code; },
          () -> { var failure = new Failure(); shared.addSuppressed(failure); failure.code = 1; });
      case "digits" -> {
        perhaps(() -> HexFormat.of().toHexDigits(text, (byte) 1));
        assert text.length() == 1;
      }
      case "date-error" -> {
        var error = new DateTimeException("late");
        perhaps(() -> error.addSuppressed(shared));
        assert error.getSuppressed().length == 0;
      }
      default -> {
        BigInteger odd = new BigInteger("1") {
          @Override public int signum() { tick++; tick++; return 1; }
        };
        both(() -> tick++, () -> { assert odd.signum() == 0; });
      }
    }
  }
}
