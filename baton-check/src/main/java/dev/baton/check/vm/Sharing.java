package dev.baton.check.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Knows, during a step, which objects no other thread can reach: those that were the running
 * thread's alone when the step began or were made since, less those that it has stored where others
 * can find them. Nothing done to such an object needs a switch point.
 */
final class Sharing {
  private static final int NEWBORN = -2;

  private final Shapes shapes;
  private final Constants constants;
  private final Census census;
  private final Journal journal;
  private final IdentityTable escaped = new IdentityTable();
  private final Deque<Object> escaping = new ArrayDeque<>();
  private final Consumer<Object> letEscape = escaping::add;

  /** The journal's entries before this one have been followed. */
  private int followed;

  private int slot;

  Sharing(Shapes shapes, Constants constants, Census census, Journal journal) {
    this.shapes = shapes;
    this.constants = constants;
    this.census = census;
    this.journal = journal;
  }

  void beginStep(int slot) {
    this.slot = slot;
    escaped.clear();
    followed = 0;
  }

  boolean isLocal(Object object) {
    int owner = ownerOf(object);
    // Any thread can come by an interned string or a cached box, and lock it.
    return (owner == slot || owner == NEWBORN)
        && shapes.of(object).isContainer()
        && !hasEscaped(object);
  }

  /** Whether an object is local and was made in this step, so that nobody has ever shared it. */
  boolean isFresh(Object object) {
    return isNewborn(object) && !hasEscaped(object);
  }

  boolean isNewborn(Object object) {
    return ownerOf(object) == NEWBORN;
  }

  void escape(Object root) {
    escaping.add(root);
    while (!escaping.isEmpty()) {
      Object object = escaping.remove();
      int before = escaped.size();
      if (ownerOf(object) != Census.SHARED && escaped.add(object) == before) {
        shapes.of(object).forEachReference(object, letEscape);
      }
    }
  }

  private int ownerOf(Object object) {
    int owner = census.ownerOf(object, NEWBORN);
    return owner == NEWBORN && constants.contains(object) ? Census.SHARED : owner;
  }

  private boolean hasEscaped(Object object) {
    for (; followed < journal.size(); followed++) {
      if (journal.kind(followed) == Memory.REFERENCE) {
        Object target = journal.target(followed);
        Object value = Memory.reference(target, journal.offset(followed));
        if (value != null && isPublic(target)) {
          escape(value);
        }
      }
    }
    return escaped.size() > 0 && escaped.numberOf(object) != IdentityTable.ABSENT;
  }

  private boolean isPublic(Object target) {
    int owner = ownerOf(target);
    return (owner != slot && owner != NEWBORN) || escaped.numberOf(target) != IdentityTable.ABSENT;
  }
}
