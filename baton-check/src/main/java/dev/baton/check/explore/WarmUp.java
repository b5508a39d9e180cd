package dev.baton.check.explore;

import java.util.List;

/**
 * A tiny program, checked in the background while the user's is compiled, so that the engine is
 * loaded and the commonest models are rewritten by the time that they are wanted.
 */
public final class WarmUp {
  private static volatile boolean done;

  private WarmUp() {}

  /** Begins the check, if there is a second core for it. */
  public static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Program self = new Program(List.of(), List.of(), WarmUp.class.getName(), List.of());
      Thread.ofPlatform()
          .name("baton-warm-up")
          .daemon()
          .start(() -> Engine.check(self, Options.DEFAULT, (_, _) -> true));
    }
  }

  static void main() throws InterruptedException {
    Thread other = new Thread(WarmUp::finish);
    other.start();
    other.join();
    assert done;
  }

  private static synchronized void finish() {
    done = true;
  }
}
