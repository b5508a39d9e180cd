package dev.baton.check.load;

import dev.baton.check.code.GuestClasses;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;

/** Internal names that the rewriter knows, and which of the JDK's classes it copies. */
final class Names {
  static final String OBJECT = "java/lang/Object";
  static final String STRING = "java/lang/String";
  static final String THROWABLE = "java/lang/Throwable";
  static final String BATON = "dev/baton/";
  static final String KERNEL = "dev/baton/kernel/";
  static final String MODELS = "dev/baton/check/model/";
  static final String BRIDGE = "dev/baton/check/bridge/";
  static final String HOOKS = BRIDGE + "Hooks";
  static final String FRAME = "dev/baton/check/vm/Frame";
  static final String MONITORS = MODELS + "thread/Monitors";
  static final String CLASS_INITIALIZATION = MODELS + "reflect/ClassInitialization";
  static final String ATOMICS = MODELS + "reflect/Atomics";
  static final String ASSERTIONS_DISABLED = "$assertionsDisabled";
  static final Type OBJECT_TYPE = Type.getObjectType(OBJECT);

  /** The checker's own classes that rewritten code sees as they are. */
  private static final List<String> MACHINE_PACKAGES =
      List.of(BRIDGE, "dev/baton/check/vm/", "dev/baton/check/code/");

  private static final List<String> COPIED_PACKAGES =
      List.of(
          "java/util/concurrent/", "java/util/function/", "java/util/stream/", "java/util/random/");

  private static final Set<String> COPIED_ELSEWHERE =
      Set.of(
          "java/lang/Iterable",
          "java/io/Reader",
          "java/io/Writer",
          "java/io/StringReader",
          "java/io/StringWriter",
          "java/io/PrintWriter",
          "java/io/BufferedReader",
          "java/io/BufferedWriter",
          "java/io/FilterInputStream",
          "java/io/FilterOutputStream",
          "java/io/InputStream",
          "java/io/OutputStream",
          "java/io/ByteArrayInputStream",
          "java/io/ByteArrayOutputStream",
          "jdk/internal/invoke/MhUtil",
          "jdk/internal/util/ArraysSupport",
          "jdk/internal/util/NullableKeyValueHolder",
          "jdk/internal/util/Preconditions",
          "jdk/internal/util/random/RandomSupport");

  /** Classes of java.util that the rest of the JDK hands out, or that read the outside world. */
  private static final Set<String> NOT_COPIED =
      Set.of(
          "Base64",
          "Calendar",
          "Currency",
          "Formatter",
          "GregorianCalendar",
          "HexFormat",
          "Locale",
          "ResourceBundle",
          "Scanner",
          "ServiceLoader",
          "TimeZone",
          "UUID");

  private Names() {}

  static String outermost(String name) {
    int nesting = name.indexOf('$', name.lastIndexOf('/') + 2);
    return nesting < 0 ? name : name.substring(0, nesting);
  }

  static boolean isMachine(String name) {
    return startsWithAny(name, MACHINE_PACKAGES);
  }

  /** Whether a name is in a package that only the JDK may define, and so needs a prefix. */
  static boolean isJdk(String name) {
    return name.startsWith("java/") || name.startsWith("jdk/") || name.startsWith("sun/");
  }

  /**
   * Whether a class of the JDK is rewritten. Its public exceptions are not: real code throws them.
   */
  static boolean isCopied(String name) {
    String outer = outermost(name);
    if (outer.length() == name.length() && (name.endsWith("Exception") || name.endsWith("Error"))) {
      return false;
    }
    int simple = "java/util/".length();
    if (outer.startsWith("java/util/") && outer.indexOf('/', simple) < 0) {
      return !NOT_COPIED.contains(outer.substring(simple));
    }
    return COPIED_ELSEWHERE.contains(outer) || startsWithAny(outer, COPIED_PACKAGES);
  }

  /** The internal name, without any prefix, of the class that is loaded under a binary name. */
  static String unloaded(String className) {
    String name = className.replace('.', '/');
    String bare = name.substring(GuestClasses.COPY_PREFIX.length());
    return name.startsWith(GuestClasses.COPY_PREFIX) && isJdk(bare) ? bare : name;
  }

  static String display(String name) {
    return name.substring(name.lastIndexOf('/') + 1).replace('$', '.');
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
