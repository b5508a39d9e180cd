package dev.baton.check.model.lang;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.io.PrintStreamModel;
import dev.baton.check.model.io.PrintingLogger;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Shutdown;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The members of {@link System} that a checked program may use, besides arraycopy. */
public final class SystemCalls {
  private SystemCalls() {}

  public static PrintStream out() {
    return PrintStreamModel.console();
  }

  public static PrintStream err() {
    return PrintStreamModel.errors();
  }

  public static long nanoTime() {
    return Clock.nanos();
  }

  public static long currentTimeMillis() {
    return Clock.millis();
  }

  public static int identityHashCode(@Nullable Object object) {
    return object == null ? 0 : Heap.identityHashCode(object);
  }

  public static void exit(int status) {
    Vm.action(null);
    Vm.note("exits with status " + status, null);
    assumeHarmless(status);
    Shutdown.exit();
  }

  static void assumeHarmless(int status) {
    if (status != 0) {
      Vm.assume("an exit status other than zero is no fault");
    }
  }

  public static void gc() {}

  public static String lineSeparator() {
    return System.lineSeparator();
  }

  public static @Nullable String getProperty(String key) {
    return getProperty(key, null);
  }

  public static @Nullable String getProperty(String key, @Nullable String fallback) {
    noteEnvironment();
    return System.getProperty(key, fallback);
  }

  public static @Nullable String getenv(String name) {
    noteEnvironment();
    return System.getenv(name);
  }

  private static void noteEnvironment() {
    if (!Vm.isOutsideRuns()) {
      Vm.assume("system properties and environment variables are those of the checker");
    }
  }

  public static System.Logger getLogger(String name) {
    return new PrintingLogger(name);
  }
}
