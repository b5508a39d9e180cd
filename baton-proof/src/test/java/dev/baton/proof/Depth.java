package dev.baton.proof;

import java.util.Locale;

/** How much of the shipped code a scenario runs. The more, the fewer processes it can afford. */
enum Depth {
  /** The shipped class files, with their segments of 64 and all their spinning. */
  SHIPPED("shipped"),
  /** The same source, compiled with small segments and no spinning. */
  SMALL("small"),
  /** As {@link #SMALL}, with an ideal lock for the kernel's gate. */
  IDEAL_GATE("ideal gate");

  final String label;

  Depth(String label) {
    this.label = label;
  }

  static Depth labelled(String label) {
    return valueOf(label.replace(' ', '_').toUpperCase(Locale.ROOT));
  }
}
