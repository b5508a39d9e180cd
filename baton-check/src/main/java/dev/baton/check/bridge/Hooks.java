package dev.baton.check.bridge;

import dev.baton.check.vm.Accesses;
import dev.baton.check.vm.Frame;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Memory;
import dev.baton.check.vm.Stacks;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The calls that the rewriter inserts. One that returns true asks its caller to pause. */
public final class Hooks {
  static final Machine MACHINE = (Machine) ((Supplier<?>) Hooks.class.getClassLoader()).get();
  private static final Stacks STACKS = MACHINE.stacks;
  private static final Accesses ACCESSES = MACHINE.accesses;

  private Hooks() {}

  public static boolean unwinding() {
    return STACKS.unwinding;
  }

  public static boolean resuming() {
    return STACKS.isResuming();
  }

  public static Frame resume() {
    return STACKS.resume();
  }

  public static Frame save(int site, @Nullable Object receiver, int routine) {
    return STACKS.save(site, receiver, routine);
  }

  public static void resultVoid() throws Throwable {
    STACKS.result();
  }

  public static @Nullable Object resultObject() throws Throwable {
    return STACKS.result();
  }

  public static int resultInt() throws Throwable {
    return (int) Memory.bitsOf(STACKS.result(), 'I');
  }

  public static long resultLong() throws Throwable {
    return Memory.bitsOf(STACKS.result(), 'J');
  }

  public static float resultFloat() throws Throwable {
    return Float.intBitsToFloat((int) Memory.bitsOf(STACKS.result(), 'F'));
  }

  public static double resultDouble() throws Throwable {
    return Double.longBitsToDouble(Memory.bitsOf(STACKS.result(), 'D'));
  }

  public static void throwing(Throwable throwable) {
    STACKS.throwing(throwable);
  }

  public static void caught(Throwable throwable) {
    STACKS.caught(throwable);
  }

  public static void leftRealCode() {
    STACKS.leftRealCode();
  }

  public static boolean turn() {
    return MACHINE.switches.turn();
  }

  public static boolean read(@Nullable Object object, int site) {
    return ACCESSES.field(object, site, false);
  }

  public static boolean write(@Nullable Object object, int site) {
    return ACCESSES.field(object, site, true);
  }

  public static boolean readCell(@Nullable Object array, int index, int site) {
    return ACCESSES.cell(array, index, site, false);
  }

  public static boolean writeCell(@Nullable Object array, int index, int site) {
    return ACCESSES.cell(array, index, site, true);
  }

  public static boolean copy(
      Object from, int fromIndex, Object to, int toIndex, int count, int site) {
    return ACCESSES.copy(from, fromIndex, to, toIndex, count, site);
  }

  public static boolean handOver(Object[] objects, int site) {
    return ACCESSES.handOver(objects, site);
  }

  public static boolean cloning(@Nullable Object object, int site) {
    return ACCESSES.cloning(object, site);
  }

  /** Before a call through a real interface that only the program's own objects may answer. */
  public static void requireRewritten(@Nullable Object receiver, String reason) {
    if (receiver != null && MACHINE.shapes.of(receiver).origin == null) {
      unsupported(reason);
    }
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static void unsupported(String reason) {
    throw MACHINE.faults.unsupported(reason);
  }

  /** A failed assert is a fault even where an executor or a handler would swallow its error. */
  public static void assertionFailed(Throwable error) {
    String detail = error.getMessage() == null ? "" : ": " + error.getMessage();
    throw MACHINE.faults.failAssertion("an assertion fails" + detail);
  }

  public static boolean needsInitialization(int initializer) {
    return MACHINE.initialization.isNeeded(initializer);
  }

  public static void beginTimeless() {
    MACHINE.initialization.beginTimeless();
  }

  public static void endTimeless(Class<?> type) {
    MACHINE.initialization.endTimeless(type);
  }

  public static Throwable failTimeless(Throwable throwable) {
    return MACHINE.initialization.failTimeless(throwable);
  }
}
