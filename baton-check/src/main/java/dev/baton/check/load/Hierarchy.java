package dev.baton.check.load;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Resolves members and supertypes as the JVM would, without loading a class. */
final class Hierarchy {
  private final ClassFiles files;

  Hierarchy(ClassFiles files) {
    this.files = files;
  }

  /** A class and its superclasses, as far as they can be found. An array's is Object. */
  List<ClassFile> chain(String name) {
    List<ClassFile> chain = new ArrayList<>();
    ClassFile file = files.find(name.startsWith("[") ? Names.OBJECT : name);
    while (file != null && !chain.contains(file)) {
      chain.add(file);
      file = file.header.superName == null ? null : files.find(file.header.superName);
    }
    return chain;
  }

  /** A class's chain, and then all its interfaces, nearest first. */
  List<ClassFile> supertypes(String name) {
    List<ClassFile> all = chain(name);
    for (int i = 0; i < all.size(); i++) {
      for (String implemented : all.get(i).header.interfaces) {
        ClassFile file = files.find(implemented);
        if (file != null && !all.contains(file)) {
          all.add(file);
        }
      }
    }
    return all;
  }

  @Nullable ClassFile declarerOfField(String owner, String name) {
    ClassFile file = files.find(owner);
    if (file == null || file.field(name) != null) {
      return file;
    }
    for (ClassFile supertype : supertypes(owner)) {
      if (supertype.field(name) != null) {
        return supertype;
      }
    }
    return null;
  }

  @Nullable ClassFile declarerOfMethod(String owner, String name, String descriptor) {
    ClassFile file = owner.startsWith("[") ? null : files.find(owner);
    if (file != null && file.method(name, descriptor) != null) {
      return file;
    }
    if (name.equals("<init>")) {
      return null;
    }
    for (ClassFile supertype : supertypes(owner)) {
      if (supertype.method(name, descriptor) != null) {
        return supertype;
      }
    }
    return null;
  }

  boolean isThrowable(String name) {
    for (ClassFile file : chain(name)) {
      if (file.name().equals(Names.THROWABLE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The nearest superclass of two classes. A missing class has no objects, so it does not count.
   */
  String commonSuperclass(String first, String second) {
    List<ClassFile> firstChain = chain(first);
    List<ClassFile> secondChain = chain(second);
    if (firstChain.isEmpty() || secondChain.isEmpty()) {
      return firstChain.isEmpty() && !secondChain.isEmpty() ? second : first;
    }
    for (ClassFile file : firstChain) {
      if (secondChain.contains(file)) {
        return file.name();
      }
    }
    return Names.OBJECT;
  }

  static boolean is(MethodNode method, int flag) {
    return (method.access & flag) != 0;
  }
}
