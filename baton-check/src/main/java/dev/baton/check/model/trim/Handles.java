package dev.baton.check.model.trim;

import dev.baton.check.bridge.Vm;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Finds the private fields of the JDK's copied classes. */
final class Handles {
  private Handles() {}

  static VarHandle find(String className, String field, Class<?> type) {
    try {
      return MethodHandles.lookup().findVarHandle(Class.forName(className), field, type);
    } catch (ReflectiveOperationException e) {
      throw Vm.unsupported("this JDK's " + className + " is not the one that the checker knows");
    }
  }
}
