package dev.baton.check;

import dev.baton.check.worker.StaticCall;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Turns a lambda into words that another JVM can call it by. */
final class Lambdas {
  private Lambdas() {}

  /** The arguments that make {@link StaticCall} run the scenario. */
  static List<String> asCall(Scenario scenario) {
    SerializedLambda lambda = describe(scenario);
    if (lambda.getImplMethodKind() != MethodHandleInfo.REF_invokeStatic) {
      throw new IllegalArgumentException(
          "a scenario may not use 'this' or an object from outside. Make all objects inside it.");
    }
    List<String> words = new ArrayList<>();
    words.add(lambda.getImplClass().replace('/', '.'));
    words.add(lambda.getImplMethodName());
    for (int index = 0; index < lambda.getCapturedArgCount(); index++) {
      words.addAll(StaticCall.wordsFor(lambda.getCapturedArg(index)));
    }
    return words;
  }

  private static SerializedLambda describe(Scenario scenario) {
    try {
      Method describe = scenario.getClass().getDeclaredMethod("writeReplace");
      describe.setAccessible(true);
      return (SerializedLambda) describe.invoke(scenario);
    } catch (InaccessibleObjectException e) {
      throw new IllegalArgumentException("a scenario's package must be open to dev.baton.check", e);
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException("a scenario must be a lambda or a method reference", e);
    }
  }
}
