// check => race
// check --allow-races --waiting linear -- right => verified
// check --allow-races -- selfish => assertion
// check --allow-races -- turnless => livelock

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import java.util.List;

/** Marks work on racing variables too, once races are allowed. */
public class PlainPeterson {
  static final boolean[] wants = new boolean[2];
  static int turn;

  public static void main(String[] args) throws Exception {
    boolean selfish = List.of(args).contains("selfish");
    boolean turnless = List.of(args).contains("turnless");
    Processes.parfor(0, 2, me -> {
      int other = 1 - me;
      while (true) {
        Spec.mayHalt();
        Spec.request();
        wants[me] = true;
        turn = selfish ? me : other;
        while (wants[other] && (turnless || turn == other)) {}
        Spec.critical();
        wants[me] = false;
      }
    });
  }
}
