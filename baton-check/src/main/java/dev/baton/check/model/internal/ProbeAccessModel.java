package dev.baton.check.model.internal;

import dev.baton.check.model.chance.ThreadLocalRandomModel;

/** Stands in for the interface through which the adders reach a thread's probe. */
public interface ProbeAccessModel {
  default int getThreadLocalRandomProbe() {
    return ThreadLocalRandomModel.getProbe();
  }

  default int advanceThreadLocalRandomProbe(int probe) {
    return ThreadLocalRandomModel.advanceProbe(probe);
  }
}
