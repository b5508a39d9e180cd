package dev.baton.check.vm;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Request;
import dev.baton.check.terms.Result;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the threads' requests and atomic actions, in the pass for specifications. */
public final class Marks {
  private final Machine machine;

  Marks(Machine machine) {
    this.machine = machine;
  }

  /** Returns whether marks count in this pass, and asks for the pass in which they do. */
  public boolean count() {
    machine.notice(Feature.MARKS);
    boolean counts = machine.mode().specification() && !machine.isQuiet();
    if (counts) {
      // Else an action that blocks later in this step would drop the mark with it.
      machine.switches.plainEffect();
    }
    return counts;
  }

  public void request(String resource) {
    Strand strand = marker();
    strand.requests = strand.requests.request(resource);
  }

  public void granted(String resource) {
    Strand strand = marker();
    strand.requests = strand.requests.grant(resource);
    int slot = machine.world().slotOf(strand.thread);
    machine.step.marks.add(new Move.Mark(Move.Kind.GRANTED, new Request(slot, resource)));
  }

  /** Whose request a mark is about: the caller's, if the running thread runs a body for it. */
  private Strand marker() {
    Strand running = machine.running();
    return running.client < 0 ? running : machine.world().edit(running.client);
  }

  public @Nullable Object actFor(@Nullable Object thread) {
    Strand running = machine.running();
    Strand before = running.client < 0 ? null : machine.world().strand(running.client);
    if (machine.mode().specification() && !machine.isQuiet()) {
      running.client = machine.world().slotOf(thread);
    }
    return before == null ? null : before.thread;
  }

  /** The thread stands at the mark until its next step. */
  public void critical(String resource) {
    World world = machine.world();
    for (int slot = 0; slot < world.slots(); slot++) {
      Strand other = world.strand(slot);
      if (other != null
          && slot != machine.step.running
          && other.requests.critical().contains(resource)) {
        String section = resource.isEmpty() ? "section" : "section \"" + resource + "\"";
        throw machine.faults.fail(
            Result.ASSERTION, "two processes are in the critical " + section + " at once", null);
      }
    }
    Strand strand = machine.running();
    strand.requests = strand.requests.enter(resource);
  }

  public void enterAction(int levels) {
    if (machine.mode().specification() && machine.has(Feature.PREDICATES) && !machine.isQuiet()) {
      Strand strand = machine.running();
      strand.actionDepth += levels;
      strand.actionWrites = strand.actionDepth > 0 ? strand.actionWrites : Set.of();
    }
  }

  /** The running thread's innermost action goes on in another, with what it has written. */
  public void passAction(Object thread) {
    Strand giver = machine.running();
    if (giver.actionDepth > 0) {
      Strand heir = machine.world().edit(machine.world().slotOf(thread));
      Set<Extent> writes = new HashSet<>(heir.actionWrites);
      writes.addAll(giver.actionWrites);
      heir.actionWrites = writes;
      heir.actionDepth++;
      enterAction(-1);
    }
  }

  void noteSharedWrite(Extent written) {
    Strand strand = machine.running();
    if (strand.actionDepth > 0 && !strand.actionWrites.contains(written)) {
      Set<Extent> more = new HashSet<>(strand.actionWrites);
      more.add(written);
      strand.actionWrites = more;
    }
  }

  /** Call with each shared step. */
  void joinLines() {
    Strand strand = machine.running();
    Requests requests = strand.requests;
    if (machine.mode().tracksLine() && requests.open().size() > requests.inLine().size()) {
      for (String resource : requests.open()) {
        if (!requests.inLine().contains(resource)) {
          mark(Move.Kind.IN_LINE, resource);
        }
      }
      strand.requests = requests.joinLines();
    }
  }

  /** Call when the running thread ends, since its slot will be used again. */
  void noteEnd() {
    if (machine.mode().tracksLine()) {
      mark(Move.Kind.ENDED, "");
    }
  }

  private void mark(Move.Kind kind, String resource) {
    machine.step.marks.add(new Move.Mark(kind, new Request(machine.step.running, resource)));
  }
}
