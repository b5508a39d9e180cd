package dev.baton.check.jdk;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.function.Supplier;

/** Operations that reach fields and cells by handle, by address or by reflection. */
final class MemoryScripts {
  static final class Box {
    static long shared;
    final int fixed = Integer.parseInt("1");
    volatile int count;
    volatile String text;
    byte small;
    double real;
  }

  private MemoryScripts() {}

  private static VarHandle find(String name, Class<?> type) throws ReflectiveOperationException {
    return MethodHandles.lookup().findVarHandle(Box.class, name, type);
  }

  static void handles(Script script) {
    Box box = new Box();
    Box.shared = 0;
    String[] cells = new String[2];
    VarHandle cell = MethodHandles.arrayElementVarHandle(Object[].class);
    var counter = AtomicIntegerFieldUpdater.newUpdater(Box.class, "count");
    script
        .ask(
            "find",
            () ->
                find(
                        (String) script.oneOf("count", "none", "shared", "text"),
                        (Class<?>) script.oneOf(int.class, long.class, String.class, Object.class))
                    .varType())
        .ask("add", () -> (int) find("count", int.class).getAndAdd(box, script.below(3)))
        .ask("swap", () -> find("count", int.class).compareAndSet(box, script.below(3), 0))
        .ask("or", () -> (int) find("count", int.class).getAndBitwiseOr(box, script.below(4)))
        .ask("wrap", () -> (byte) find("small", byte.class).getAndAdd(box, (byte) 100))
        .ask("real", () -> (double) find("real", double.class).getAndAdd(box, 0.5))
        .act("final", () -> find("fixed", int.class).set(box, 2))
        .ask(
            "text",
            () ->
                (Object)
                    find("text", String.class)
                        .getAndSet(script.oneOf(box, null, 1), script.oneOf("a", null, 1)))
        .ask(
            "static",
            () ->
                (long)
                    MethodHandles.lookup()
                        .findStaticVarHandle(Box.class, "shared", long.class)
                        .getAndAdd(1L))
        .ask(
            "cell",
            () ->
                (Object)
                    cell.compareAndExchange(
                        (Object[]) cells,
                        script.below(3),
                        script.oneOf("a", null),
                        script.oneOf("a", null, 1)))
        .ask("updater", () -> counter.addAndGet(box, -1))
        .act(
            "bad updater",
            () ->
                AtomicIntegerFieldUpdater.newUpdater(
                    Box.class, (String) script.oneOf("fixed", "none", "text")));
  }

  static void fields(Script script) {
    Box box = new Box();
    Box.shared = 0;
    Script.Question any =
        () ->
            Box.class.getDeclaredField(
                (String) script.oneOf("shared", "count", "text", "small", "real"));
    Supplier<Object> value = () -> script.oneOf(1, 2L, 'c', (byte) 3, 0.5, "a", null);
    Object[] arrays = {new int[1], new double[1], new String[1], "no array"};
    script
        .ask("get", () -> ((Field) any.ask()).get(script.oneOf(box, box, null, 1)))
        .ask("getLong", () -> ((Field) any.ask()).getLong(box))
        .act("set", () -> ((Field) any.ask()).set(box, value.get()))
        .act("setInt", () -> ((Field) any.ask()).setInt(box, script.below(9)))
        .ask("get cell", () -> Array.get(script.oneOf(arrays), script.below(2)))
        .act(
            "set cell",
            () -> Array.set(script.oneOf(arrays), 0, script.oneOf(1, 0.5, (byte) 2, "a")))
        .ask(
            "unsafe",
            () -> {
              Class<?> type = Class.forName("sun.misc.Unsafe");
              Field instance = type.getDeclaredField("theUnsafe");
              instance.setAccessible(true);
              Box made =
                  (Box)
                      type.getMethod("allocateInstance", Class.class)
                          .invoke(instance.get(null), Box.class);
              return made.fixed;
            });
  }
}
