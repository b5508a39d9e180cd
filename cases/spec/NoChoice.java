// check => exception

import dev.baton.spec.Spec;

/** There is no value below zero to choose: that is an error, and no way to cut a run short. */
public class NoChoice {
  public static void main(String[] args) {
    Spec.choose(0);
  }
}
