package dev.baton.check.vm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the objects of the state that steps begin in, and which thread can reach each. It hears of
 * every write, so that a {@link Traversal} finds each {@link Digest} true or else stale.
 */
final class Census {
  /** The owner of an object that more than one thread can reach. */
  static final int SHARED = -1;

  /** Beyond those of a few states, how many digests are kept before all are let go. */
  private static final int SPARE_DIGESTS = 2048;

  final Traversal walk;

  private final Constants constants;
  private final Digests digests;

  /** The parts that the running step has written. */
  private final List<Digest> written = new ArrayList<>();

  private long step = 1;
  private int objects;
  private int constantsKnown;

  Census(Shapes shapes, Constants constants) {
    this.constants = constants;
    digests = new Digests(shapes, constants);
    walk = new Traversal(digests, constants);
  }

  /** Whether the surveyed state has an object. */
  boolean contains(Object object) {
    return surveyed(object) != null;
  }

  /** In the surveyed state: the slot of the one thread that reaches an object, or else SHARED. */
  int ownerOf(Object object, int ifAbsent) {
    Digest digest = surveyed(object);
    return digest == null ? ifAbsent : digest.owner;
  }

  /** Call for each object or constant that is written on the way from one state to another. */
  void forget(Object object) {
    digests.forget(object);
  }

  /** Walks the state that the machine has come to, and finds the objects' owners. */
  void survey(World world) {
    // An object that has become a constant must lose its digest.
    if (digests.size() > SPARE_DIGESTS + 4 * objects || constants.size() != constantsKnown) {
      digests.clear();
      walk.clear();
      constantsKnown = constants.size();
    }
    objects = walk.survey(world);
    while (!walk.contested.isEmpty()) {
      Digest object = walk.contested.remove();
      if (object.owner != SHARED) {
        object.owner = SHARED;
        for (int i = 0; i < object.linkCount; i++) {
          walk.contested.add(object.links[i]);
        }
      }
    }
  }

  void beginStep() {
    step++;
    written.clear();
  }

  /** Call, before a walk, for each object or constant that the step writes. */
  void noteWrite(Object object) {
    Digest found = digests.find(object);
    Digest digest = found == null && constants.contains(object) ? digests.statics : found;
    if (digest != null && digest.step != step) {
      digest.step = step;
      written.add(digest);
    }
  }

  /** Walks the state that the running step has made so far. */
  void walkStep(World world) {
    forgetWritten();
    walk.afterStep(world, step, written);
    forgetWritten(); // The step goes on, or is taken back.
  }

  /** Returns false if anything has changed that was not reported. Call between steps. */
  boolean audit() {
    return digests.audit();
  }

  /** A measure of the effort of all walks that does not vary between runs. */
  long work() {
    return walk.partsMet + digests.words / 2;
  }

  private @Nullable Digest surveyed(Object object) {
    Digest digest = digests.find(object);
    return digest != null && walk.isSurveyed(digest) ? digest : null;
  }

  private void forgetWritten() {
    for (int i = 0; i < written.size(); i++) {
      written.get(i).stale = true;
    }
  }
}
