// check -- dropped => race
// check -- final => race
// check -- locks => race
// check -- boxed => race
// check -- builder => race
// check --allow-races -- builder => incomplete
// check -- copy => race
// check -- clone => race
// check -- mixed => race
// check -- text => race
// check -- inherited => race
// check -- halves => verified
// check -- views => verified
// check -- literal => verified

import java.util.HashMap;
import java.util.Map;

/** Races that a reduction could hide, and two that are none. */
public class HiddenRaces {
  static class Box implements Cloneable {
    int value;
    Box copy() { try { return (Box) clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
  }

  static class Mixed extends Box {
    volatile int version;
  }

  static class Leaky {
    final int value;
    Leaky() {
      new Thread(this::read).start();
      tick++;
      value = 1;
    }
    void read() { System.out.println(value); }
  }

  static volatile Box shared = new Box();
  static volatile int tick;
  static Integer count = 0;
  static int total;

  static void both(Runnable one, Runnable other) {
    new Thread(one).start();
    other.run();
  }

  public static void main(String[] args) {
    int[] cells = new int[4];
    switch (args[0]) {
      case "dropped" -> both(() -> { Box box = shared; if (box != null) System.out.println(box.value); }, () -> {
        Box box = shared;
        shared = null;
        tick++;
        box.value = 1;
      });
      case "final" -> new Leaky();
      case "locks" -> both(() -> { synchronized (cells) { total++; } }, () -> { synchronized (args) { total++; } });
      case "boxed" -> both(() -> { synchronized (count) { count++; } }, () -> { synchronized (count) { count++; } });
      case "builder" -> { var text = new StringBuilder(); both(() -> text.append(1), () -> System.out.println("" + text)); }
      case "copy" -> both(() -> System.arraycopy(new int[2], 0, cells, 1, 2), () -> total = cells[2]);
      case "halves" -> both(() -> System.arraycopy(new int[2], 0, cells, 0, 2), () -> total = cells[2]);
      case "clone" -> { Box box = new Box(); both(box::copy, () -> box.value = 1); }
      case "mixed" -> { Box box = new Mixed(); both(box::copy, () -> box.value = 1); }
      case "text" -> { char[] letters = {'a'}; both(() -> String.valueOf(letters), () -> letters[0] = 'b'); }
      case "inherited" -> {
        var local = new InheritableThreadLocal<Box>();
        local.set(new Box());
        both(() -> local.get().value++, () -> local.get().value++);
      }
      case "views" -> {
        Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
        Runnable read = () -> { for (String key : map.keySet()) assert map.values().contains(map.get(key)); };
        both(read, read);
      }
      default -> both(() -> { synchronized ("lock") { total++; } }, () -> { synchronized ("lock") { total++; } });
    }
  }
}
