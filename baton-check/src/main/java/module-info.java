/** Runs a Java program through every interleaving. */
@org.jspecify.annotations.NullMarked
module dev.baton.check {
  requires static org.jspecify;
  requires com.google.gson;
  requires dev.baton.core;
  requires org.objectweb.asm;
  requires org.objectweb.asm.commons;
  requires org.objectweb.asm.tree;
  requires org.objectweb.asm.tree.analysis;

  exports dev.baton.check;
  exports dev.baton.check.terms;

  opens dev.baton.check.explore to
      com.google.gson;
  opens dev.baton.check.report to
      com.google.gson;
  opens dev.baton.check.terms to
      com.google.gson;
  opens dev.baton.check.worker to
      com.google.gson;
}
