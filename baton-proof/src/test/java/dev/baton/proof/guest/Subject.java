package dev.baton.proof.guest;

import dev.baton.monitor.Signalling;
import dev.baton.proof.script.Op;

/** Makes a script's calls on a real construct, and puts what they answer into words. */
interface Subject {
  String perform(Op op) throws InterruptedException;

  static Subject create(String kind, String parameter) {
    return switch (kind) {
      case "gate" -> new GateSubject();
      case "atomic" -> new AtomicSubject();
      case "single" -> new SingleSubject();
      case "semaphore" -> new SemaphoreSubject(Integer.parseInt(parameter));
      case "channel" -> new ChannelSubject(parameter, false);
      case "select" -> new ChannelSubject(parameter, true);
      case "monitor" -> new MonitorSubject(Signalling.valueOf(parameter));
      case "protected" -> new ProtectedSubject();
      case "region" -> new RegionSubject();
      case "barrier" -> new BarrierSubject(Integer.parseInt(parameter));
      case "readers-writers" -> new ReadersWritersSubject();
      case "operation" -> new OperationSubject();
      default -> throw new AssertionError("there is no construct \"" + kind + "\"");
    };
  }
}
