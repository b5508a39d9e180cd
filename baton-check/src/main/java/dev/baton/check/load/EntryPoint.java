package dev.baton.check.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a Runnable that starts a program as the launcher would (JLS 12.1.4). */
final class EntryPoint {
  static final String SUFFIX = "$$Entry";

  private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";

  private EntryPoint() {}

  /** Returns null if the class has no main method that the launcher would call. */
  static byte @Nullable [] write(Linkage linkage, ClassFile mainClass, List<String> arguments) {
    MethodNode main = find(linkage, mainClass, WITH_ARGUMENTS);
    main = main != null ? main : find(linkage, mainClass, "()V");
    if (main == null) {
      return null;
    }
    Code code = new Code();
    String name = mainClass.name();
    boolean isStatic = Hierarchy.is(main, Opcodes.ACC_STATIC);
    int initializer = linkage.initializers().numberOf(mainClass);
    if (initializer != Initializers.NONE) {
      code.push(initializer).callStatic(Names.CLASS_INITIALIZATION, "run", "(I)V");
    }
    if (!isStatic) {
      MethodNode constructor = mainClass.method("<init>", "()V");
      if (constructor == null || Hierarchy.is(constructor, Opcodes.ACC_PRIVATE)) {
        return null;
      }
      code.type(Opcodes.NEW, name)
          .op(Opcodes.DUP)
          .call(Opcodes.INVOKESPECIAL, name, "<init>", "()V");
    }
    if (main.desc.equals(WITH_ARGUMENTS)) {
      code.push(arguments.size()).type(Opcodes.ANEWARRAY, Names.STRING);
      for (int i = 0; i < arguments.size(); i++) {
        code.op(Opcodes.DUP).push(i).type(Opcodes.NEW, Names.STRING).op(Opcodes.DUP);
        code.constant(arguments.get(i));
        code.call(Opcodes.INVOKESPECIAL, Names.STRING, "<init>", "(Ljava/lang/String;)V");
        code.op(Opcodes.AASTORE);
      }
    }
    int opcode = isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    code.add(new MethodInsnNode(opcode, name, "main", main.desc, mainClass.isInterface()));
    ClassNode node = new ClassNode();
    String[] interfaces = {"java/lang/Runnable"};
    node.visit(Opcodes.V11, Opcodes.ACC_PUBLIC, name + SUFFIX, null, Names.OBJECT, interfaces);
    node.methods.add(Dispatchers.defaultConstructor());
    node.methods.add(code.op(Opcodes.RETURN).toMethod(Opcodes.ACC_PUBLIC, "run", "()V"));
    return Dispatchers.bytesOf(node);
  }

  private static @Nullable MethodNode find(
      Linkage linkage, ClassFile mainClass, String descriptor) {
    ClassFile declarer = linkage.hierarchy().declarerOfMethod(mainClass.name(), "main", descriptor);
    MethodNode main = declarer == null ? null : declarer.method("main", descriptor);
    return main == null || Hierarchy.is(main, Opcodes.ACC_PRIVATE) ? null : main;
  }
}
