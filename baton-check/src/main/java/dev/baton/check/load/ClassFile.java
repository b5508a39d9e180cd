package dev.baton.check.load;

import dev.baton.check.code.Origin;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** A class before it is rewritten, with the names of models changed to those that they replace. */
final class ClassFile {
  private static final int NEWEST_VERSION = Opcodes.V25;

  /** Everything but the code. */
  final ClassNode header;

  /** Null for a real class, which is not rewritten. */
  final @Nullable Origin origin;

  /** Whether it is a model or part of one, and so may call anything. */
  final boolean isModel;

  private final ClassReader reader;
  private final @Nullable ModelTable renaming;
  private final Map<String, MethodNode> methods = new HashMap<>();

  ClassFile(byte[] bytes, @Nullable Origin origin, boolean isModel, @Nullable ModelTable renaming) {
    int version = (bytes[6] & 0xFF) << 8 | (bytes[7] & 0xFF);
    if (origin != null && version > NEWEST_VERSION) {
      throw new IllegalArgumentException("it is compiled for Java " + (version - 44));
    }
    this.reader = new ClassReader(bytes);
    this.origin = origin;
    this.isModel = isModel;
    this.renaming = renaming;
    header = read(ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    for (MethodNode method : header.methods) {
      methods.put(method.name.concat(method.desc), method);
    }
  }

  String name() {
    return header.name;
  }

  boolean isInterface() {
    return (header.access & Opcodes.ACC_INTERFACE) != 0;
  }

  @Nullable MethodNode method(String name, String descriptor) {
    return methods.get(name.concat(descriptor));
  }

  @Nullable FieldNode field(String name) {
    for (FieldNode field : header.fields) {
      if (field.name.equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** A fresh tree of the whole class, for the caller to change. */
  ClassNode parse() {
    return read(ClassReader.SKIP_FRAMES);
  }

  private ClassNode read(int flags) {
    ClassNode node = new ClassNode();
    ClassVisitor visitor = node;
    if (renaming != null) {
      visitor = new ClassRemapper(visitor, new ToTargets(renaming));
    }
    if (reader.readUnsignedShort(6) <= Opcodes.V1_6) {
      visitor = new WithoutSubroutines(visitor);
    }
    reader.accept(visitor, flags);
    return node;
  }

  private static final class ToTargets extends Remapper {
    private final ModelTable models;

    ToTargets(ModelTable models) {
      super(Opcodes.ASM9);
      this.models = models;
    }

    @Override
    public String map(String name) {
      return models.targetOf(name);
    }
  }

  private static final class WithoutSubroutines extends ClassVisitor {
    WithoutSubroutines(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
      return new JSRInlinerAdapter(next, access, name, descriptor, signature, exceptions);
    }
  }
}
