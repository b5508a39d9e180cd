package dev.baton.check.vm;

import dev.baton.check.code.AccessSite;
import org.jspecify.annotations.Nullable;

/** Is told what a step does, just before it does it. A search has none; a replay has one. */
public interface Witness {
  /** The running thread is about to read or write the variables between two offsets. */
  void access(AccessSite site, Variable variable, Object base, long from, long to, boolean write);

  /** It synchronizes, on an object if one is named. */
  void action(@Nullable Object target);

  /** A model describes what it does: a verb, and its object if it has one. */
  void note(String verb, @Nullable Object subject);

  void printed(String text);

  /** A throwable has reached a handler, or left the calls that this step resumed. */
  void thrown(Throwable throwable);
}
