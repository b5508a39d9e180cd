/** The classic synchronization constructs on one kernel. */
@org.jspecify.annotations.NullMarked
module dev.baton.core {
  requires static org.jspecify;

  exports dev.baton.channel;
  exports dev.baton.monitor;
  exports dev.baton.process;
  exports dev.baton.resource;
  exports dev.baton.spec;
  exports dev.baton.sync;
  exports dev.baton.kernel to
      dev.baton.check;
}
