package dev.baton.check.model.trim;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.vm.Feature;
import java.lang.invoke.VarHandle;

/**
 * Keeps a ConcurrentHashMap's size in one counter, until the program asks for a size. The parts of
 * a striped counter drift apart for ever, but only the reading of their sum can tell.
 */
@RunsAs(Origin.TRUSTED)
public final class InHashMap {
  private static final VarHandle BASE_COUNT =
      Handles.find("java.util.concurrent.ConcurrentHashMap", "baseCount", long.class);

  private InHashMap() {}

  public static void beforeSumCount() {
    Vm.notice(Feature.MAP_SIZES);
  }

  public static boolean insteadOfFullAddCount(Object map, long change, boolean uncontended) {
    if (Vm.has(Feature.MAP_SIZES)) {
      return false;
    }
    BASE_COUNT.getAndAdd(map, change);
    return true;
  }
}
