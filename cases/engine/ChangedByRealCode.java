// check => verified
// check -- 0 => assertion
// check -- 1 => assertion
// check -- 2 => assertion
// check -- 3 => assertion
// check -- 4 => assertion
// check -- 5 => assertion
// check -- 6 => assertion
// check -- 7 => assertion
// check -- 8 => assertion
// check -- 9 => assertion
// check -- 10 => assertion
// check -- 11 => assertion

import dev.baton.spec.Spec;
import java.lang.reflect.Array;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * States that differ only in what the JDK's own code has written must be kept apart. Argument: the
 * change that must be seen.
 */
public class ChangedByRealCode {
  static final StringBuilder builder = new StringBuilder("abc");
  static final StringBuffer buffer = new StringBuffer("abc");
  static final char[] letters = {'a', 'b', 'c'};
  static final Matcher matcher = Pattern.compile("b").matcher("abc");
  static final Exception failure = new Exception();
  static int number;
  static volatile boolean step;

  static void change(int how) throws Exception {
    switch (how) {
      case 0 -> builder.reverse();
      case 1 -> builder.setCharAt(1, 'x');
      case 2 -> builder.setLength(1);
      case 3 -> buffer.replace(0, 1, "\u20ac");
      case 4 -> "xy".getChars(0, 2, letters, 0);
      case 5 -> builder.getChars(0, 1, letters, 2);
      case 6 -> System.arraycopy(letters, 0, letters, 1, 2);
      case 7 -> Array.set(letters, 0, 'x');
      case 8 -> matcher.find();
      case 9 -> failure.addSuppressed(new Error());
      case 10 -> failure.initCause(new Error());
      default -> ChangedByRealCode.class.getDeclaredField("number").setInt(null, 1);
    }
  }

  static String look() {
    return builder + "" + buffer + new String(letters) + matcher.hasMatch()
        + failure.getSuppressed().length + failure.getCause() + number;
  }

  public static void main(String[] args) throws Exception {
    String before = look();
    if (Spec.choose(2) == 1 && args.length > 0) change(Integer.parseInt(args[0]));
    step = Spec.choose(2) == 1;
    step = Spec.choose(2) == 1;
    assert look().equals(before);
  }
}
