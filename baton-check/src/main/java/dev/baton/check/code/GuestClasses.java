package dev.baton.check.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rewritten ("guest") classes of one machine. */
public interface GuestClasses {
  /** The JDK's classes are copied under their own names with this in front. */
  String COPY_PREFIX = "$";

  /** Returns text with the names of copied classes as the user knows them. */
  static String plain(String text) {
    return text.replace(COPY_PREFIX + "java.", "java.").replace(COPY_PREFIX + "jdk.", "jdk.");
  }

  /** Loads a class by the name under which it is loaded. */
  Class<?> load(String className);

  /** Loads a class by the name that the user knows, or returns null if there is none. */
  @Nullable Class<?> find(String plainName);

  /** The classes that the class path offers as providers of a service, in its order. */
  List<String> providersOf(String serviceName);

  Resumer resumer(String className);

  /** Returns null for a class that is not rewritten. */
  @Nullable Origin originOf(Class<?> type);

  /** The classes of the user's own code that are loaded so far, in order. */
  List<Class<?>> ownClasses();

  /** The fields that a rewritten class itself declares. */
  List<FieldInfo> fieldsOf(Class<?> type);

  /** Whether a class, or a superclass other than Object and Enum, declares a method. */
  boolean overrides(Class<?> type, String name, String descriptor);

  /** The number of a class's {@link Initializer}, or -1 if no run initialises it. */
  int initializerOf(Class<?> type);
}
