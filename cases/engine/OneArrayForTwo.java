// check -- shared => race
// check -- own => verified

import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A concurrent collection does not protect the array that its callers give it to fill. */
public class OneArrayForTwo {
  public static void main(String[] args) {
    var queue = new ConcurrentLinkedQueue<>(List.of(1));
    var first = new Integer[1];
    var second = args[0].equals("shared") ? first : new Integer[1];
    new Thread(() -> queue.toArray(first)).start();
    queue.toArray(second);
  }
}
