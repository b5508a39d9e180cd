package dev.baton.proof.guest;

import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import dev.baton.spec.Spec;
import dev.baton.sync.Single;

/** A resource's own process destroys it while main does too, and a guest calls its procedure. */
public final class TwoDestroyers extends Resource {
  private final Operation<String, String> stay = procedure("stay", _ -> stay());
  private boolean guestCame;
  private boolean guestIsInside;
  private int finalRuns;

  private TwoDestroyers() {
    process("own", this::destroy);
  }

  private String stay() throws InterruptedException {
    guestCame = true;
    guestIsInside = true;
    try {
      return new Single<String>().get();
    } finally {
      guestIsInside = false;
    }
  }

  @Override
  protected void finalCode() {
    assert !guestIsInside : "the final code ran beside a procedure";
    finalRuns++;
  }

  private void visit() {
    try {
      stay.call("");
      throw new AssertionError("a call that cannot end did");
    } catch (DestroyedException expected) {
      assert !Thread.interrupted() : "the eviction's interrupt was not taken back";
    } catch (InterruptedException leaked) {
      throw new AssertionError(leaked);
    }
  }

  /** Takes the classes to initialise. */
  public static void main(String[] arguments) throws Exception {
    Driver.prepare(arguments[0]);
    TwoDestroyers resource = create(new TwoDestroyers());
    Thread guest = Thread.ofVirtual().name("guest").start(resource::visit);
    resource.destroy();
    assert resource.finalRuns == 1 : "destroy returned, but the final code has not run once";
    guest.join();
    resource.join();
    assert resource.finalRuns == 1 : "the final code ran again";
    Spec.outcome(resource.guestCame ? "the guest was evicted" : "the guest was refused");
  }
}
