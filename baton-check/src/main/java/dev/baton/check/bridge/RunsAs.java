package dev.baton.check.bridge;

import dev.baton.check.code.Origin;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Makes a model, and the classes nested in it, run as ordinary code does: with switch points at its
 * own synchronization, and with its plain accesses tested for races.
 */
@Target(ElementType.TYPE)
public @interface RunsAs {
  Origin value();
}
