// check -- builder => assertion
// check -- map => assertion
// check -- copy => assertion

import dev.baton.spec.Spec;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An invariant sees changes that the program makes through the JDK. */
public class RealObjects {
  static volatile int tick;

  public static void main(String[] args) {
    StringBuilder builder = new StringBuilder();
    Map<String, String> map = new ConcurrentHashMap<>();
    int[] cells = {0};
    Spec.invariant("empty", () -> builder.isEmpty() && map.isEmpty() && cells[0] == 0);
    switch (args[0]) {
      case "builder" -> builder.append("text");
      case "map" -> {
        map.put("key", "value");
        map.remove("key");
      }
      default -> System.arraycopy(new int[] {1}, 0, cells, 0, 1);
    }
    tick++;
    builder.setLength(0);
    cells[0] = 0;
  }
}
