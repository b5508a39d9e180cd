// check -- alternate => verified
// check -- cell => race
// check -- copy => race
// check -- text => verified

/** Long loops over much data, which must not cost the square of their length. */
public class LargeData {
  static final int[] cells = new int[40_000];

  static void fill(int first) {
    for (int i = first; i < cells.length; i += 2) cells[i] = 1;
  }

  public static void main(String[] args) {
    var text = new StringBuilder();
    new Thread(() -> fill(0)).start();
    switch (args[0]) {
      case "alternate" -> fill(1);
      case "cell" -> cells[30_000] = 2;
      case "copy" -> System.arraycopy(cells, 20_001, new int[1000], 0, 1000);
      default -> {
        cells[1] = 1;
        for (int i = 0; i < 10_000; i++) text.append(i);
      }
    }
  }
}
