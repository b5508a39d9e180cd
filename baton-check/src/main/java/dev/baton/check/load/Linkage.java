package dev.baton.check.load;

import dev.baton.check.code.FieldInfo;
import java.util.Objects;
import org.objectweb.asm.tree.FieldNode;

/** What rewriting one class needs to know about the others. */
record Linkage(ClassFiles files, Hierarchy hierarchy, Initializers initializers) {
  static Linkage of(ClassFiles files) {
    Hierarchy hierarchy = new Hierarchy(files);
    return new Linkage(files, hierarchy, new Initializers(files));
  }

  FieldInfo describe(ClassFile declarer, FieldNode field) {
    char kind = field.desc.charAt(0) == '[' ? 'L' : field.desc.charAt(0);
    return new FieldInfo(
        files.loadedBinaryName(declarer.name()),
        field.name,
        kind,
        field.access,
        Objects.requireNonNull(declarer.origin));
  }
}
