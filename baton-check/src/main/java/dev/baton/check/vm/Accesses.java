package dev.baton.check.vm;

import dev.baton.check.code.AccessSite;
import dev.baton.check.code.AccessSite.Strength;
import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Origin;
import dev.baton.check.code.Table;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Sees each access to memory just before it happens: journals a write, notes a possible race, and
 * returns whether the thread must pause first. An access that is about to throw is let through.
 */
public final class Accesses {
  private static final long ALL = Long.MAX_VALUE;
  private static final long CACHED_TEXT = Memory.offsetOf(StringBuffer.class, "toStringCache");
  private static final long MATCHED_TEXT = Memory.offsetOf(Matcher.class, "text");

  private final Machine machine;
  private final Shapes shapes;
  private final Sharing sharing;
  private final Switches switches;
  private final Journal journal;
  private @Nullable Access[] known = new Access[1024];
  private Mode mode = new Mode(false, true, true, false);

  Accesses(Machine machine, Sharing sharing, Journal journal) {
    this.machine = machine;
    this.shapes = machine.shapes;
    this.switches = machine.switches;
    this.sharing = sharing;
    this.journal = journal;
  }

  void configure(Mode mode) {
    this.mode = mode;
    for (Access access : known) {
      if (access != null) {
        access.promoted = machine.policy.promotes(access.key());
      }
    }
  }

  /** A field of an object, or a static field. */
  public boolean field(@Nullable Object object, int site, boolean write) {
    if (machine.initialization.isTimeless()) {
      return write && machine.initialization.noteWrite(object, Table.ACCESSES.get(site).field());
    }
    Access access = access(site);
    Variable variable = Objects.requireNonNull(access.variable);
    Object base = Objects.requireNonNull(variable.field).isStatic() ? variable.owner : object;
    return base != null && single(access, variable, base, variable.offset, variable.kind, write);
  }

  public boolean cell(@Nullable Object array, int index, int site, boolean write) {
    if (machine.initialization.isTimeless()) {
      return write && machine.initialization.noteWrite(array, null);
    }
    if (array == null || index < 0 || index >= Array.getLength(array)) {
      return false;
    }
    Shape shape = shapes.of(array);
    long offset = shape.firstCell + (long) index * shape.cellSize;
    return single(access(site), shape.contents, array, offset, shape.contents.kind, write);
  }

  /** A variable that a handle or an offset names. The caller writes it with {@link #store}. */
  public boolean address(Object base, long offset, int site, boolean write) {
    if (machine.initialization.isTimeless()) {
      return false;
    }
    Variable variable =
        base.getClass().isArray() ? shapes.of(base).contents : shapes.variableAt(base, offset);
    return visit(access(site), variable, base, offset, offset + 1, write);
  }

  public void store(Object base, long offset, char kind, @Nullable Object value) {
    if (machine.initialization.isTimeless()) {
      machine.initialization.noteWrite(base, null);
    } else {
      journal.save(base, offset, kind);
    }
    if (kind == Memory.REFERENCE) {
      Memory.setReference(base, offset, value);
    } else {
      Memory.setBits(base, offset, kind, Memory.bitsOf(value, kind));
    }
  }

  /** A call of System.arraycopy. */
  public boolean copy(
      @Nullable Object from, int fromIndex, @Nullable Object to, int toIndex, int count, int site) {
    if (machine.initialization.isTimeless()) {
      return machine.initialization.noteWrite(to, null);
    }
    if (from == null || to == null || !fits(from, fromIndex, count) || !fits(to, toIndex, count)) {
      return false;
    }
    boolean closed = switches.isClosed();
    if (cells(access(site), from, fromIndex, count, false)) {
      return true;
    }
    boolean closedByRead = switches.isClosed();
    switches.setClosed(closed);
    boolean pauses = cells(access(site), to, toIndex, count, true);
    switches.setClosed(closedByRead || switches.isClosed());
    return pauses;
  }

  /** The objects that a call hands to real code, which reads or writes them unseen. */
  public boolean handOver(@Nullable Object[] objects, int site) {
    if (machine.initialization.isTimeless()) {
      return false;
    }
    Access access = access(site);
    boolean closed = switches.isClosed();
    boolean closedSince = closed;
    for (int i = 0; i < objects.length; i++) {
      Object object = objects[i];
      switches.setClosed(closed);
      if (object != null && whole(access, object, (access.site.written() >> i & 1) != 0)) {
        return true;
      }
      closedSince |= switches.isClosed();
    }
    switches.setClosed(closedSince);
    // Last, since a look at what has escaped takes each journalled write for done.
    for (int i = 0; i < objects.length; i++) {
      Object object = objects[i];
      if (object != null && (access.site.written() >> i & 1) != 0) {
        Shape shape = shapes.of(object);
        if (shape.changedByRealCode && !sharing.isFresh(object)) {
          saveRealFields(object, shape);
        }
      }
    }
    return false;
  }

  /** A call of Object.clone, which reads every field. */
  public boolean cloning(@Nullable Object object, int site) {
    if (object == null || machine.initialization.isTimeless()) {
      return false;
    }
    Shape shape = shapes.of(object);
    boolean closed = switches.isClosed();
    if (visit(access(site), shape.contents, object, 0, ALL, false)) {
      return true;
    }
    boolean closedSince = switches.isClosed();
    for (Variable field : shape.fields) {
      switches.setClosed(closed);
      if (field.watched
          && visit(access(site), field, object, field.offset, field.offset + 1, false)) {
        return true;
      }
      closedSince |= switches.isClosed();
    }
    switches.setClosed(closedSince);
    return false;
  }

  private boolean whole(Access access, Object object, boolean write) {
    Shape shape = shapes.of(object);
    if (shape.kind == Shape.Kind.ARRAY) {
      return cells(access, object, 0, Array.getLength(object), write);
    }
    if (!shape.changedByRealCode) {
      return false;
    }
    return switch (object) {
      case StringBuffer buffer -> useBuffer(buffer);
      case Throwable throwable -> useThrowable(access, shape.contents, throwable, write);
      case Matcher matcher -> useMatcher(access, shape.contents, matcher, write);
      default -> shape.origin == null && visit(access, shape.contents, object, 0, ALL, write);
    };
  }

  /** A matcher reads its text at each call, and that may be a builder. */
  private boolean useMatcher(Access access, Variable contents, Object matcher, boolean write) {
    Object text = Memory.reference(matcher, MATCHED_TEXT);
    boolean closed = switches.isClosed();
    if (visit(access, contents, matcher, 0, ALL, write)) {
      return true;
    }
    boolean closedSince = switches.isClosed();
    switches.setClosed(closed);
    boolean pauses = text != null && whole(access, text, false);
    switches.setClosed(closedSince || switches.isClosed());
    return pauses;
  }

  /**
   * A StringBuffer's methods are synchronized, so they wait while the program holds its monitor.
   */
  private boolean useBuffer(Object buffer) {
    Memory.setReference(buffer, CACHED_TEXT, null); // It may be the text of another state.
    if (machine.isQuiet()) {
      return false;
    }
    Object holder = machine.models().otherHolderOf(buffer);
    if (holder == null) {
      return switches.action(buffer);
    }
    if (!switches.blockingAction(buffer)) {
      switches.block(buffer, holder);
    }
    return true;
  }

  /** A throwable's cause and suppressed ones are under its monitor, so they cannot race. */
  private boolean useThrowable(Access access, Variable contents, Object throwable, boolean write) {
    if (access.site.origin() == Origin.MODEL || machine.isQuiet()) {
      return false;
    }
    if (write) {
      watch(contents, throwable);
    }
    return contents.watched && !sharing.isLocal(throwable) && switches.action(throwable);
  }

  /** Even if the object is local now, another thread may have read it unwatched and let it go. */
  private void watch(Variable written, Object base) {
    if (!written.watched && machine.world().concurrent && !sharing.isFresh(base)) {
      written.watched = machine.policy.watch(written.key);
    }
  }

  /** Journals what real code can change: the object's real fields, and the buffers in them. */
  private void saveRealFields(Object object, Shape shape) {
    for (Variable field : shape.fields) {
      if (machine.classes.originOf(field.owner) == null) {
        journal.save(object, field.offset, field.kind);
        Object part =
            field.kind == Memory.REFERENCE ? Memory.reference(object, field.offset) : null;
        if (part != null && part.getClass().isArray()) {
          if (!sharing.isNewborn(part) && journal.isFirstSaveOf(part)) {
            saveCells(part, 0, Array.getLength(part));
          }
        } else if (part instanceof ArrayList) {
          saveRealFields(part, shapes.of(part));
        }
      }
    }
  }

  private boolean cells(Access access, Object array, int index, int count, boolean write) {
    Shape shape = shapes.of(array);
    long from = shape.firstCell + (long) index * shape.cellSize;
    long to = from + (long) count * shape.cellSize;
    if (count > 0 && visit(access, shape.contents, array, from, to, write)) {
      return true;
    }
    if (write && !sharing.isFresh(array)) {
      saveCells(array, index, count);
    }
    return false;
  }

  private void saveCells(Object array, int index, int count) {
    Shape shape = shapes.of(array);
    for (long cell = index; cell < index + count; cell++) {
      journal.save(array, shape.firstCell + cell * shape.cellSize, shape.contents.kind);
    }
  }

  private static boolean fits(Object array, int index, int count) {
    return array.getClass().isArray()
        && index >= 0
        && count >= 0
        && index <= Array.getLength(array) - count;
  }

  private boolean single(
      Access access, Variable variable, Object base, long offset, char kind, boolean write) {
    if (visit(access, variable, base, offset, offset + 1, write)) {
      return true;
    }
    // A new array's numbers are never set back, and let nothing escape.
    if (write && (kind == Memory.REFERENCE || variable.field != null || !sharing.isNewborn(base))) {
      journal.save(base, offset, kind);
    }
    return false;
  }

  private boolean visit(
      Access access, Variable variable, Object base, long from, long to, boolean write) {
    if (access.site.origin() == Origin.MODEL) {
      return false;
    }
    if (machine.isQuiet()) {
      machine.predicates.noteRead(new Extent(base, from, to));
      return false;
    }
    FieldInfo field = variable.field;
    if (write) {
      watch(variable, base);
    }
    boolean declaredVolatile = field != null && field.isVolatile();
    boolean atomic =
        declaredVolatile
            || access.site.strength() != Strength.PLAIN
            || variable.promoted
            || access.promoted;
    boolean shared = variable.watched && !sharing.isLocal(base);
    boolean contested =
        shared || (!mode.reduce() && !sharing.isFresh(base) && (field == null || !field.isFinal()));
    if (atomic
        ? switches.synchronize(base, shared, !shared)
        : contested && switches.plainAccess()) {
      return true;
    }
    if (write && !atomic) {
      switches.plainEffect();
    }
    if (contested && !declaredVolatile && !mode.specification()) {
      machine.races.record(access, variable, base, from, to, write, atomic);
    }
    if (write && mode.specification() && !sharing.isLocal(base)) {
      machine.marks.noteSharedWrite(new Extent(base, from, to));
    }
    Witness witness = machine.witness();
    if (witness != null
        && (shared || (atomic && variable.watched) || (write && !sharing.isLocal(base)))) {
      witness.access(access.site, variable, base, from, to, write);
    }
    return false;
  }

  private Access access(int number) {
    Access access = number < known.length ? known[number] : null;
    return access != null ? access : link(number);
  }

  private Access link(int number) {
    AccessSite site = Table.ACCESSES.get(number);
    FieldInfo field = site.field();
    Access access = new Access(site, field == null ? null : shapes.variableOf(field));
    access.promoted = machine.policy.promotes(access.key());
    if (field != null && field.isModCount() && site.origin() != Origin.JDK) {
      machine.notice(Feature.MOD_COUNT);
    }
    if (site.strength() == Strength.WEAK && !site.origin().isPlatform()) {
      machine.assumptions.add("weak VarHandle modes behave as volatile ones");
    }
    if (number >= known.length) {
      known = Arrays.copyOf(known, 2 * number);
    }
    known[number] = access;
    return access;
  }
}
