// check => verified

import java.util.List;

/** Several cases take one record apart, and records compare their last components first. */
public class RecordPatterns {
  record Message(int id, long time, double size, float load, char kind, byte low, short high, boolean urgent, Object body) {}

  record Pair(Object first, Object second) {}

  static volatile int tick;

  static boolean pausing(boolean answer) {
    tick++;
    return answer;
  }

  static String describe(Message message) {
    return switch (message) {
      case Message(int a, long b, double c, float d, char e, byte f, short g, boolean h, String text) when pausing(h) -> text + a + b;
      case Message(int a, long b, double c, float d, char e, byte f, short g, boolean h, Integer number) -> "" + number + c + e;
      case Message(var a, var b, var c, var d, var e, var f, var g, var h, var other) -> "" + d + f + g;
    };
  }

  static Message message(boolean urgent, Object body) {
    return new Message(1, 2, 3, 4, 'k', (byte) 5, (short) 6, urgent, body);
  }

  public static void main(String[] args) {
    new Thread(() -> tick++).start();
    var messages = List.of(message(true, "a"), message(true, 7), message(false, "a"));
    assert messages.stream().map(RecordPatterns::describe).toList().equals(List.of("a12", "73.0k", "4.056"));

    Object touchy = new Object() {
      @Override public boolean equals(Object other) { throw new IllegalStateException(); }
    };
    assert !new Pair(touchy, 1).equals(new Pair("", 2));
  }
}
