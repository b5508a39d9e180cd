package dev.baton.junit;

import static org.junit.platform.commons.support.HierarchyTraversalMode.BOTTOM_UP;
import static org.junit.platform.commons.support.HierarchyTraversalMode.TOP_DOWN;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Writes down the calls that JUnit would make for one test, for {@link TestRun} to follow. */
final class TestPlan {
  private final StringJoiner calls = new StringJoiner(TestRun.SEPARATOR);

  /** The test's class, after those that it is nested in. */
  private final List<Class<?>> classes;

  private int constructed;

  private TestPlan(List<Class<?>> classes) {
    this.classes = classes;
  }

  static String of(ExtensionContext context) {
    List<Object> instances = context.getRequiredTestInstances().getAllInstances();
    TestPlan plan = new TestPlan(instances.stream().<Class<?>>map(Object::getClass).toList());
    List<Integer> inwards = IntStream.range(0, instances.size()).boxed().toList();
    inwards.forEach(depth -> plan.callAll(depth, BeforeAll.class, TOP_DOWN));
    plan.construct(inwards.getLast());
    inwards.forEach(depth -> plan.callAll(depth, BeforeEach.class, TOP_DOWN));
    plan.call(inwards.getLast(), context.getRequiredTestMethod());
    inwards.reversed().forEach(depth -> plan.callAll(depth, AfterEach.class, BOTTOM_UP));
    inwards.reversed().forEach(depth -> plan.callAll(depth, AfterAll.class, BOTTOM_UP));
    return plan.calls.toString();
  }

  private void callAll(int depth, Class<? extends Annotation> mark, HierarchyTraversalMode order) {
    AnnotationSupport.findAnnotatedMethods(classes.get(depth), mark, order)
        .forEach(method -> call(depth, method));
  }

  private void call(int depth, Method method) {
    requireParameters(0, method);
    if (!Modifier.isStatic(method.getModifiers())) {
      construct(depth);
    }
    add(depth, method.getDeclaringClass(), method.getName());
  }

  /** Makes the instances down to a depth, as far as they are not yet made. */
  private void construct(int depth) {
    for (; constructed <= depth; constructed++) {
      Class<?> type = classes.get(constructed);
      if (AnnotationSupport.isAnnotated(type, ClassTemplate.class)) {
        throw new ExtensionConfigurationException(
            "A @Checked test runs in another JVM, where nothing can supply the parameters of "
                + type
                + ". Call dev.baton.check.Checker from an ordinary test.");
      }
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        requireParameters(constructed == 0 ? 0 : 1, constructor);
      }
      add(constructed, type, TestRun.CONSTRUCTOR);
    }
  }

  private void add(int depth, Class<?> type, String member) {
    calls.add(Integer.toString(depth)).add(type.getName()).add(member);
  }

  private static void requireParameters(int count, Executable member) {
    if (member.getParameterCount() != count) {
      throw new ExtensionConfigurationException(
          "A @Checked test runs in another JVM, where nothing can supply the parameters of "
              + member
              + ". Remove them, or call dev.baton.check.Checker from an ordinary test.");
    }
  }
}
