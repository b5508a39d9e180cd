package dev.baton.proof.script;

import java.time.Duration;

/**
 * One call in a script, such as {@code timed acquire 2}.
 *
 * @param id such as "B0" for the first call of process B; it is also what the call sends
 * @param argument what follows the verb, or nothing
 */
public record Op(String id, Form form, String verb, String argument) {
  // The answers that all constructs share.
  public static final String OK = "ok";
  public static final String NO = "no";
  public static final String INTERRUPTED = "interrupted";
  public static final String REFUSED = "refused";
  public static final String CLOSED = "closed";
  public static final String FAILED = "failed";
  public static final String THREW = "threw";

  /** The number of calls in a list that semicolons separate. */
  public static int count(String calls) {
    return calls.isBlank() ? 0 : calls.split(";").length;
  }

  /** One call of such a list. */
  public static Op parse(char process, String calls, int index) {
    String[] words = calls.split(";")[index].strip().split(" ", 2);
    Form form =
        switch (words[0]) {
          case "try" -> Form.TRY;
          case "timed" -> Form.TIMED;
          case "barred" -> Form.BARRED;
          default -> Form.PLAIN;
        };
    if (form != Form.PLAIN) {
      words = words[1].split(" ", 2);
    }
    return new Op("" + process + index, form, words[0], words.length > 1 ? words[1] : "");
  }

  public static String answer(boolean happened) {
    return happened ? OK : NO;
  }

  /** Its length does not matter, since the checker lets any timeout run out at any time. */
  public static Duration timeout() {
    return Duration.ofSeconds(1);
  }

  /** The argument as a number, which is 1 if it is left out. */
  public int number() {
    return argument.isEmpty() ? 1 : Integer.parseInt(argument);
  }

  /** The argument as the index of a process. */
  public int process() {
    return argument.charAt(0) - 'A';
  }

  public boolean isTry() {
    return form == Form.TRY;
  }

  public boolean isTimed() {
    return form == Form.TIMED;
  }

  /** For a verb that the construct does not have. */
  public AssertionError unknown() {
    return new AssertionError("this construct has no call \"" + verb + "\"");
  }
}
