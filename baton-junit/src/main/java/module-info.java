/** Runs a JUnit test through every interleaving. */
@org.jspecify.annotations.NullMarked
module dev.baton.junit {
  requires static org.jspecify;
  requires transitive dev.baton.check;
  requires transitive org.junit.jupiter.api;

  exports dev.baton.junit;

  opens dev.baton.junit to
      dev.baton.check,
      org.junit.platform.commons;
}
