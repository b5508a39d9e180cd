package dev.baton.check.model.thread;

import dev.baton.check.model.spec.Predicates;
import dev.baton.check.vm.Models;
import org.jspecify.annotations.Nullable;

/** The machine's way into the models. */
public final class Boot implements Models {
  @Override
  public Object newThread(String name) {
    return ThreadModel.alreadyRunning(name);
  }

  @Override
  public Object newContext() {
    return new Context();
  }

  @Override
  public Runnable mainBody(Runnable entry) {
    return new Life(entry);
  }

  @Override
  public int predicates() {
    return Predicates.count();
  }

  @Override
  public void testPredicate(int index) {
    Predicates.test(index);
  }

  @Override
  public @Nullable Object otherHolderOf(Object monitor) {
    return Monitors.otherOwnerOf(monitor);
  }

  @Override
  public String givenName(Object thread) {
    return ThreadModel.givenName((ThreadModel) thread);
  }
}
