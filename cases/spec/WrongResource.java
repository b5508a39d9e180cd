// check -- printer => verified
// check -- scanner => starvation

import dev.baton.spec.Spec;

/** Only a grant of the same name closes a request. */
public class WrongResource {
  static volatile boolean tick;

  public static void main(String[] args) {
    while (true) {
      Spec.request("printer");
      tick = !tick;
      Spec.granted(args[0]);
    }
  }
}
