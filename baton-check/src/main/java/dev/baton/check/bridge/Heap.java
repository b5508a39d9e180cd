package dev.baton.check.bridge;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.vm.Initialization;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Memory;
import dev.baton.check.vm.Variable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The primitives with which models reach objects and classes without knowing their types. */
public final class Heap {
  private static final Machine MACHINE = Hooks.MACHINE;

  private Heap() {}

  /**
   * The switch point, or the test for a race, before {@link #load} or {@link #store}.
   *
   * @param site the number of the calling instruction, which knows how strong the access is
   */
  @Pauses
  public static void access(Object base, long offset, int site, boolean write) {
    MACHINE.accesses.address(base, offset, site, write);
  }

  public static @Nullable Object load(Object base, long offset, char kind) {
    return Memory.load(base, offset, kind);
  }

  public static void store(Object base, long offset, char kind, @Nullable Object value) {
    MACHINE.accesses.store(base, offset, kind, value);
  }

  /** The raw bits of a boxed primitive, once it is converted to a kind. */
  public static long bitsOf(@Nullable Object boxed, char kind) {
    return Memory.bitsOf(boxed, kind);
  }

  public static char kindOf(Class<?> type) {
    return Memory.kindOf(type);
  }

  /** The offset of a field that a rewritten class itself declares, or -1. */
  public static long offsetOf(Class<?> type, String name) {
    Variable variable = field(type, name);
    return variable == null ? -1 : variable.offset;
  }

  /** The modifiers that such a field was declared with, or -1. */
  public static int modifiersOf(Class<?> type, String name) {
    Variable variable = field(type, name);
    return variable == null || variable.field == null ? -1 : variable.field.modifiers();
  }

  /** The kind of such a field, or zero. */
  public static char kindOf(Class<?> type, String name) {
    Variable variable = field(type, name);
    return variable == null ? 0 : variable.kind;
  }

  private static @Nullable Variable field(Class<?> type, String name) {
    if (isRewritten(type)) {
      for (Variable variable : MACHINE.shapes.declaredBy(type)) {
        if (variable.field != null && variable.field.name().equals(name)) {
          return variable;
        }
      }
    }
    return null;
  }

  public static long firstCell(Class<?> arrayClass) {
    return Memory.firstCell(arrayClass);
  }

  public static int cellSize(Class<?> arrayClass) {
    return Memory.cellSize(arrayClass);
  }

  public static int identityHashCode(Object object) {
    return MACHINE.identities.hashCodeOf(object);
  }

  public static boolean hasIdentityHashCode(Object object) {
    return MACHINE.identities.hasIdentityHashCode(object);
  }

  public static boolean hasIdentityText(Object object) {
    return MACHINE.identities.hasIdentityText(object);
  }

  public static boolean isRewritten(Class<?> type) {
    return MACHINE.classes.originOf(type) != null;
  }

  /** Text with the names of the JDK's copied classes as the user knows them. */
  public static String plain(String text) {
    return GuestClasses.plain(text);
  }

  /** Loads a class by the name that the user knows, or returns null if there is none. */
  public static @Nullable Class<?> findClass(String name) {
    return MACHINE.classes.find(name);
  }

  /** The names of the classes that the class path offers as providers of a service. */
  public static String[] providersOf(Class<?> service) {
    return MACHINE.classes.providersOf(service.getName()).toArray(String[]::new);
  }

  /** The number of a class's initialiser, or -1 if runs do not initialise it. */
  public static int initializerOf(Class<?> type) {
    int number = MACHINE.classes.initializerOf(type);
    if (number < 0 && isRewritten(type)) {
      Memory.initialize(type);
    }
    return number;
  }

  public static boolean needsInitialization(int initializer) {
    return MACHINE.initialization.isNeeded(initializer);
  }

  /** A class's initialisation lock. */
  public static Object lockOf(int initializer) {
    return MACHINE.initialization.status(initializer);
  }

  /** One of the constants of {@link Initialization}, or one more than the initialiser's slot. */
  public static int statusOf(int initializer) {
    return MACHINE.initialization.status(initializer).value();
  }

  public static void setStatus(int initializer, int value) {
    MACHINE.initialization.set(MACHINE.initialization.status(initializer), value);
  }

  public static String classNameOf(int initializer) {
    return MACHINE.initialization.status(initializer).initializer.className();
  }

  /** One of the initialisers that must run before another, or -1 past the last. */
  public static int initializerBefore(int initializer, int index) {
    var before = MACHINE.initialization.status(initializer).initializer.before();
    return index < before.size() ? before.get(index) : -1;
  }

  @CallsBack
  public static void runInitializer(int initializer) throws Throwable {
    MACHINE.initialization.runCode(MACHINE.initialization.status(initializer));
  }

  /** Calls a method of a rewritten class, whatever its access, and throws what it throws. */
  @CallsBack
  public static @Nullable Object invoke(
      Method method, @Nullable Object receiver, Object[] arguments) throws Throwable {
    method.setAccessible(true);
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getTargetException();
    }
  }

  @CallsBack
  public static Object construct(Constructor<?> constructor, Object[] arguments) throws Throwable {
    constructor.setAccessible(true);
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getTargetException();
    }
  }

  /** Whether an object is one of the real JDK's that never change, such as a number or a date. */
  public static boolean isValue(Object object) {
    return !MACHINE.shapes.of(object).isContainer();
  }

  /** The nearest class on the stack that is no model. */
  public static Class<?> caller() {
    return MACHINE.stacks.caller();
  }

  /** Widens a value as reflection does, or throws IllegalArgumentException. */
  public static @Nullable Object convert(@Nullable Object value, Class<?> type) {
    if (value == null && type.isPrimitive()) {
      throw new IllegalArgumentException("null is no " + type);
    }
    Object cell = Array.newInstance(type, 1);
    Array.set(cell, 0, value);
    return Array.get(cell, 0);
  }

  /** An object whose constructor has not run. */
  public static Object allocate(Class<?> type) throws InstantiationException {
    return Memory.allocate(type);
  }

  /** Whether the state that this step began in holds a long within two bounds, anywhere. */
  public static boolean holdsNumberFrom(long least, long most) {
    return MACHINE.holdsNumberFrom(least, most);
  }
}
