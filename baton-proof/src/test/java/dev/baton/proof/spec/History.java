package dev.baton.proof.spec;

import java.util.Arrays;
import java.util.List;

/**
 * What can be seen of one run from outside: its calls, process by process. It stands for every run
 * with the same answers in which no call is made later than this says.
 */
public record History(List<Entry> calls) {
  static final int BITS = 4;
  static final int DIGIT = 0xf;

  /**
   * One call.
   *
   * @param id such as "B0"
   * @param seen how far the parallel processes had come when it was made, in a hexadecimal digit
   *     each, with A's last: twice the number of returns, plus one if a call had its place in line
   */
  public record Entry(String id, String answer, int seen) {
    /** Whether the call may be made when the processes have come so far. */
    boolean mayFollow(int progress) {
      for (int shift = 0; shift < Integer.SIZE; shift += BITS) {
        if ((progress >>> shift & DIGIT) > (seen >>> shift & DIGIT)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Reads text such as "A0=ok@0 B0=no@2". */
  public static History parse(String text) {
    return new History(
        Arrays.stream(text.split(" "))
            .map(call -> call.split("[=@]"))
            .map(parts -> new Entry(parts[0], parts[1], Integer.parseInt(parts[2], 16)))
            .toList());
  }
}
