package dev.baton.junit;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** One run of a test. This is the program that the checker sees, so it uses nothing of JUnit. */
final class TestRun {
  /** No name of a class or a method can hold this character. */
  static final String SEPARATOR = ";";

  static final String CONSTRUCTOR = "<init>";

  private TestRun() {}

  /**
   * Makes the calls of a plan.
   *
   * @param plan for each call: how deeply its instance is nested, the class, and the member's name
   */
  static void follow(String plan) throws Throwable {
    String[] words = plan.split(SEPARATOR, -1);
    Object[] instances = new Object[words.length / 3];
    try {
      for (int at = 0; at < words.length; at += 3) {
        int depth = Integer.parseInt(words[at]);
        Class<?> type = Class.forName(words[at + 1]);
        if (words[at + 2].equals(CONSTRUCTOR)) {
          Constructor<?> constructor = type.getDeclaredConstructors()[0];
          constructor.setAccessible(true);
          instances[depth] =
              depth == 0
                  ? constructor.newInstance()
                  : constructor.newInstance(instances[depth - 1]);
        } else {
          Method method = type.getDeclaredMethod(words[at + 2]);
          method.setAccessible(true);
          method.invoke(instances[depth]);
        }
      }
    } catch (InvocationTargetException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }
}
