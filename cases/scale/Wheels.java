// check -- 6 => verified

import dev.baton.spec.Spec;

/** Three threads count round and round. Argument: n, for about n cubed states. */
public class Wheels {
  static final class Wheel {
    volatile int position;
  }

  static final Wheel[] wheels = {new Wheel(), new Wheel(), new Wheel()};

  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    for (Wheel wheel : wheels) {
      new Thread(() -> {
        while (true) {
          Spec.request();
          for (int i = 0; i < size; i++) wheel.position = i;
          Spec.granted();
        }
      }).start();
    }
  }
}
