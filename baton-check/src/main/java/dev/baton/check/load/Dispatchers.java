package dev.baton.check.load;

import dev.baton.check.code.Resumer;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Writes the code through which the machine calls any method of a class: its {@link Resumer}. */
final class Dispatchers {
  static final String SUFFIX = "$$Resumer";

  private static final String DESCRIPTOR = "(ILjava/lang/Object;)Ljava/lang/Object;";

  private Dispatchers() {}

  /** Adds to a class the static method that calls its resumable methods by their indexes. */
  static void add(ClassNode owner, List<MethodNode> resumable) {
    LabelNode[] cases = new LabelNode[resumable.size() + 1];
    Code bodies = new Code();
    int mostParameters = 0;
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new LabelNode();
      bodies.add(cases[i]);
      if (i > 0) {
        MethodNode method = resumable.get(i - 1);
        call(bodies, owner, method);
        mostParameters =
            Math.max(mostParameters, Type.getArgumentsAndReturnSizes(method.desc) >> 2);
        continue;
      }
      for (MethodNode method : owner.methods) {
        if (method.name.equals(Initializers.METHOD)) {
          call(bodies, owner, method);
        }
      }
      bodies.op(Opcodes.ACONST_NULL, Opcodes.ARETURN);
    }
    Code code = new Code().load(Type.INT_TYPE, 0);
    code.add(new TableSwitchInsnNode(Resumer.INITIALIZER, resumable.size() - 1, cases[0], cases));
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode dispatcher = code.add(bodies).toMethod(access, Resumer.DISPATCHER, DESCRIPTOR);
    dispatcher.maxStack += mostParameters;
    owner.methods.add(dispatcher);
  }

  private static void call(Code code, ClassNode owner, MethodNode method) {
    boolean isStatic = Hierarchy.is(method, Opcodes.ACC_STATIC);
    if (!isStatic) {
      code.loadObject(1).type(Opcodes.CHECKCAST, owner.name);
    }
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      code.zero(parameter);
    }
    int opcode = isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
    boolean inInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
    code.add(new MethodInsnNode(opcode, owner.name, method.name, method.desc, inInterface));
    if (method.name.equals("<init>")) {
      code.loadObject(1);
    } else {
      code.box(Type.getReturnType(method.desc));
    }
    code.op(Opcodes.ARETURN);
  }

  /** The class that puts such a static method behind the interface. */
  static byte[] resumerClass(String owner, boolean ownerIsInterface) {
    ClassNode node = new ClassNode();
    String[] interfaces = {Type.getInternalName(Resumer.class)};
    node.visit(Opcodes.V11, Opcodes.ACC_PUBLIC, owner + SUFFIX, null, Names.OBJECT, interfaces);
    node.methods.add(defaultConstructor());
    Code call = new Code().load(Type.INT_TYPE, 1).loadObject(2);
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, owner, Resumer.DISPATCHER, DESCRIPTOR, ownerIsInterface));
    node.methods.add(call.op(Opcodes.ARETURN).toMethod(Opcodes.ACC_PUBLIC, "call", DESCRIPTOR));
    return bytesOf(node);
  }

  static MethodNode defaultConstructor() {
    Code code = new Code().loadObject(0).call(Opcodes.INVOKESPECIAL, Names.OBJECT, "<init>", "()V");
    return code.op(Opcodes.RETURN).toMethod(Opcodes.ACC_PUBLIC, "<init>", "()V");
  }

  static byte[] bytesOf(ClassNode node) {
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }
}
