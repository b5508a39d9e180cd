package dev.baton.check.vm;

import dev.baton.check.code.AccessSite;
import org.jspecify.annotations.Nullable;

/** An access site as one machine knows it. */
final class Access {
  final AccessSite site;

  /** Null if it is known only when the instruction runs. */
  final @Nullable Variable variable;

  /** Whether it is a switch point whatever it touches, because it races on an array. */
  boolean promoted;

  Access(AccessSite site, @Nullable Variable variable) {
    this.site = site;
    this.variable = variable;
  }

  String key() {
    return site.location().className() + "#" + site.ordinal();
  }
}
