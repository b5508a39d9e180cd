package dev.baton.check.jdk;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Operations on threads, their variables, classes and references. */
final class LanguageScripts {
  private enum Colour {
    RED,
    GREEN
  }

  private LanguageScripts() {}

  static void threads(Script script) {
    Thread[] thread = {new Thread("t")};
    script
        .withInterrupts()
        .act("new", () -> thread[0] = new Thread(() -> {}, (String) script.oneOf("u", null)))
        .act(
            "build",
            () -> {
              Thread.Builder builder =
                  script.flip()
                      ? Thread.ofVirtual()
                      : Thread.ofPlatform().daemon(script.flip()).priority(script.below(12));
              thread[0] = builder.name("b", script.below(3) - 1).factory().newThread(() -> {});
            })
        .act(
            "run to the end",
            () -> {
              Thread.interrupted();
              thread[0].start();
              thread[0].join();
            })
        .act("join", () -> thread[0].join(script.below(2) - 1))
        .ask("timed join", () -> thread[0].join(Duration.ofNanos(script.below(2))))
        .act("sleep", () -> Thread.sleep(script.below(2) - 1, (int) script.oneOf(0, 1, -1)))
        .act("setDaemon", () -> thread[0].setDaemon(script.flip()))
        .act("setPriority", () -> thread[0].setPriority(script.below(12)))
        .act("setName", () -> thread[0].setName((String) script.oneOf("v", null)))
        .act("interrupt other", () -> thread[0].interrupt())
        .ask("interrupted", Thread::interrupted)
        .ask("group", () -> thread[0].getThreadGroup() == null)
        .ask("settings", () -> thread[0].getName() + thread[0].isDaemon() + thread[0].getPriority())
        .ask(
            "state",
            () ->
                thread[0].getState()
                    + " "
                    + thread[0].isAlive()
                    + thread[0].isVirtual()
                    + thread[0].isInterrupted())
        .act("add no hook", () -> Runtime.getRuntime().addShutdownHook(Thread.currentThread()))
        .ask("remove hook", () -> Runtime.getRuntime().removeShutdownHook(thread[0]));
  }

  static void locals(Script script) {
    List<ThreadLocal<Object>> locals =
        List.of(
            new ThreadLocal<>(),
            ThreadLocal.withInitial(() -> "initial"),
            new InheritableThreadLocal<>());
    ScopedValue<Object> outer = ScopedValue.newInstance();
    ScopedValue<Object> inner = ScopedValue.newInstance();
    Supplier<ScopedValue<Object>> any = () -> script.flip() ? outer : inner;
    script
        .ask("get", () -> locals.get(script.below(3)).get())
        .act("set", () -> locals.get(script.below(3)).set(script.oneOf(1, 2, null)))
        .act("remove", () -> locals.get(script.below(3)).remove())
        .ask(
            "child",
            () -> {
              FutureTask<Object> child =
                  new FutureTask<>(() -> locals.get(0).get() + " " + locals.get(2).get());
              Thread.ofVirtual().inheritInheritableThreadLocals(script.flip()).start(child).join();
              return child.get();
            })
        .ask("unbound", () -> outer.isBound() + " " + outer.orElse(script.oneOf("other", null)))
        .ask("carrier", () -> ScopedValue.where(any.get(), 1).where(any.get(), 2).get(outer))
        .ask(
            "nested",
            () ->
                ScopedValue.where(any.get(), script.oneOf(1, null))
                    .call(
                        () ->
                            ScopedValue.where(any.get(), 2).where(any.get(), 3).call(outer::get)
                                + " "
                                + inner.get()));
  }

  static void classes(Script script) {
    ClassValue<Integer> values =
        new ClassValue<>() {
          @Override
          protected Integer computeValue(Class<?> type) {
            return script.below(1000);
          }
        };
    script.ask("class value", () -> values.get((Class<?>) script.oneOf(int.class, String.class)));
    Supplier<Class<?>> any =
        () ->
            (Class<?>)
                script.oneOf(
                    ArrayList.class,
                    Map.Entry[].class,
                    Thread.class,
                    Colour.class,
                    TimeUnit.class,
                    int.class);
    script
        .ask(
            "names",
            () -> {
              Class<?> type = any.get();
              return type
                  + type.getTypeName()
                  + type.getCanonicalName()
                  + type.getSimpleName()
                  + type.getPackageName();
            })
        .ask("forName", () -> Class.forName(any.get().getName()).getName())
        .ask("constants", () -> Arrays.toString(any.get().getEnumConstants()))
        .ask(
            "valueOf", () -> Enum.valueOf(Colour.class, (String) script.oneOf("RED", "BLUE", null)))
        .ask(
            "invoke",
            () ->
                LanguageScripts.class
                    .getDeclaredMethod("divide", int.class)
                    .invoke(
                        null,
                        (Object[])
                            script.oneOf(
                                new Object[] {2},
                                new Object[] {0},
                                new Object[] {'a'},
                                new Object[] {"2"},
                                null)))
        .ask(
            "construct",
            () ->
                ((Class<?>) script.oneOf(ArrayList.class, AbstractSet.class, IOException.class))
                    .getConstructor()
                    .newInstance())
        .ask(
            "assertion",
            () -> new AssertionError(script.oneOf(1, null, new Error("cause"))).getCause())
        .ask("providers", () -> java.util.ServiceLoader.load(Script.Action.class).findFirst());
  }

  static int divide(int divisor) {
    return 194 / divisor;
  }

  static void references(Script script) {
    ReferenceQueue<String> queue = new ReferenceQueue<>();
    List<Reference<String>> all =
        List.of(
            new WeakReference<>("kept", queue),
            new SoftReference<>("kept", queue),
            new PhantomReference<>("kept", queue),
            new WeakReference<>("kept"));
    int[] cleanings = {0};
    Cleaner.Cleanable cleanable = Cleaner.create().register("kept", () -> cleanings[0]++);
    Function<Object, Integer> index = reference -> reference == null ? -1 : all.indexOf(reference);
    script
        .ask("get", () -> all.get(script.below(4)).get())
        .ask(
            "refersTo",
            () -> all.get(script.below(4)).refersTo((String) script.oneOf("kept", null)))
        .act("clear", () -> all.get(script.below(4)).clear())
        .ask("enqueue", () -> all.get(script.below(4)).enqueue())
        .ask("poll", () -> index.apply(queue.poll()))
        .ask("remove", () -> index.apply(queue.remove(script.flip() ? 1 : -1)))
        .ask(
            "clean",
            () -> {
              cleanable.clean();
              return cleanings[0];
            });
  }
}
