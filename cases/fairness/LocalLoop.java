// check --time-limit 3s -- empty => livelock|incomplete
// check -- choosing => livelock

import dev.baton.spec.Spec;

/** A loop that touches nothing shared neither hides from the checker nor counts as an end. */
public class LocalLoop {
  public static void main(String[] args) {
    Spec.request();
    while (args[0].equals("choosing")) Spec.choose(2);
    while (true) {}
  }
}
