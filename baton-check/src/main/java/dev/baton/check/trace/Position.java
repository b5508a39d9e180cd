package dev.baton.check.trace;

import dev.baton.check.report.Location;
import dev.baton.check.vm.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a thread is, as the user sees it.
 *
 * @param line the innermost line of the user's own code, or null if the thread is in none
 * @param callee the library method that this line has called, or else the thread's outermost one
 */
record Position(@Nullable Location line, @Nullable Location callee) {
  private static final String MODELS = "dev.baton.check.model.";

  static Position of(List<Fault.Call> openCalls) {
    Location callee = null;
    for (Fault.Call call : openCalls) {
      Location location = call.location();
      if (call.own()) {
        return new Position(location, callee);
      }
      boolean generated = location.method().startsWith("$") || location.className().contains("$$");
      boolean threadBody =
          location.method().equals("run") && location.className().matches(".*\\.(Life|Thread)");
      callee = generated || threadBody ? callee : location;
    }
    return new Position(null, callee);
  }

  static boolean isModel(Location location) {
    return location.className().startsWith(MODELS) || location.file().endsWith("Model.java");
  }

  /** Whether the callee is a part of the language or a mark, which describes itself in notes. */
  boolean isInModel() {
    return callee == null
        || callee.className().startsWith(MODELS)
        || callee.className().equals("dev.baton.spec.Spec");
  }

  /** The call as a report names it, such as {@code Semaphore.acquire}. */
  String call() {
    if (callee == null) {
      return "running";
    }
    String type = Names.simpleName(callee.className());
    return switch (type) {
      case "Monitors" -> callee.method().equals("await") ? "Object.wait" : "synchronized";
      case "ClassInitialization" -> "class initialisation";
      default ->
          callee.method().equals("<init>")
              ? "new " + type
              : type.replaceFirst("Calls$", "") + "." + callee.method();
    };
  }
}
