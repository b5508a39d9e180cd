package dev.baton.check.load;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A run of instructions under construction. */
final class Code {
  final InsnList list = new InsnList();

  /** The instructions of a method, without labels and line numbers. */
  static List<AbstractInsnNode> instructionsOf(MethodNode method) {
    List<AbstractInsnNode> real = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        real.add(instruction);
      }
    }
    return real;
  }

  static @Nullable AbstractInsnNode after(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    while (next != null && next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }

  static int opcodeOf(@Nullable AbstractInsnNode instruction) {
    return instruction == null ? -1 : instruction.getOpcode();
  }

  static boolean isReturn(int opcode) {
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  static Type boxOf(Type primitive) {
    String name =
        switch (primitive.getSort()) {
          case Type.BOOLEAN -> "Boolean";
          case Type.CHAR -> "Character";
          case Type.BYTE -> "Byte";
          case Type.SHORT -> "Short";
          case Type.INT -> "Integer";
          case Type.FLOAT -> "Float";
          case Type.LONG -> "Long";
          default -> "Double";
        };
    return Type.getObjectType("java/lang/" + name);
  }

  /** Makes a method of these instructions, with room for a few locals beyond its parameters. */
  MethodNode toMethod(int access, String name, String descriptor) {
    MethodNode method = new MethodNode(access, name, descriptor, null, null);
    method.instructions = list;
    method.maxLocals = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) + 2;
    method.maxStack = 2 * method.maxLocals + 4;
    return method;
  }

  Code add(AbstractInsnNode instruction) {
    list.add(instruction);
    return this;
  }

  Code add(Code more) {
    list.add(more.list);
    return this;
  }

  Code op(int... opcodes) {
    for (int opcode : opcodes) {
      list.add(new InsnNode(opcode));
    }
    return this;
  }

  Code push(int value) {
    if (value >= -1 && value <= 5) {
      return op(Opcodes.ICONST_0 + value);
    }
    return value == (short) value
        ? add(new IntInsnNode(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value))
        : constant(value);
  }

  Code constant(Object value) {
    return add(new LdcInsnNode(value));
  }

  Code zero(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> this;
      case Type.LONG -> op(Opcodes.LCONST_0);
      case Type.FLOAT -> op(Opcodes.FCONST_0);
      case Type.DOUBLE -> op(Opcodes.DCONST_0);
      case Type.ARRAY, Type.OBJECT -> op(Opcodes.ACONST_NULL);
      default -> op(Opcodes.ICONST_0);
    };
  }

  Code pop(Type type) {
    return type.getSize() == 0 ? this : op(type.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
  }

  Code load(Type type, int slot) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
  }

  Code loadObject(int slot) {
    return load(Names.OBJECT_TYPE, slot);
  }

  /** Loads values of some types from consecutive slots. */
  Code loadAll(Type[] types, int firstSlot) {
    int slot = firstSlot;
    for (Type type : types) {
      load(type, slot);
      slot += type.getSize();
    }
    return this;
  }

  Code store(Type type, int slot) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
  }

  Code returning(Type type) {
    return op(type.getOpcode(Opcodes.IRETURN));
  }

  Code jump(int opcode, LabelNode target) {
    return add(new JumpInsnNode(opcode, target));
  }

  Code type(int opcode, String name) {
    return add(new TypeInsnNode(opcode, name));
  }

  Code cast(Type type) {
    return type.equals(Names.OBJECT_TYPE) ? this : type(Opcodes.CHECKCAST, type.getInternalName());
  }

  Code field(int opcode, String owner, String name, String descriptor) {
    return add(new FieldInsnNode(opcode, owner, name, descriptor));
  }

  Code call(int opcode, String owner, String name, String descriptor) {
    return add(new MethodInsnNode(opcode, owner, name, descriptor));
  }

  Code callStatic(String owner, String name, String descriptor) {
    return call(Opcodes.INVOKESTATIC, owner, name, descriptor);
  }

  Code callVirtual(String owner, String name, String descriptor) {
    return call(Opcodes.INVOKEVIRTUAL, owner, name, descriptor);
  }

  Code hook(String name, String descriptor) {
    return callStatic(Names.HOOKS, name, descriptor);
  }

  /** Ends the step as incomplete. What follows is dead, so its types need not fit. */
  Code unsupported(String reason) {
    constant(reason).hook("unsupported", "(Ljava/lang/String;)V");
    return op(Opcodes.ACONST_NULL, Opcodes.ATHROW);
  }

  /** Leaves a reference as it is, and turns no value into null. */
  Code box(Type type) {
    if (type.getSort() == Type.VOID) {
      return op(Opcodes.ACONST_NULL);
    }
    if (!isPrimitive(type)) {
      return this;
    }
    Type box = boxOf(type);
    return callStatic(box.getInternalName(), "valueOf", Type.getMethodDescriptor(box, type));
  }

  /** Turns an object into a value of any type, or into none. */
  Code unbox(Type type) {
    if (type.getSort() == Type.VOID) {
      return op(Opcodes.POP);
    }
    if (!isPrimitive(type)) {
      return cast(type);
    }
    boolean numeric = type.getSort() != Type.BOOLEAN && type.getSort() != Type.CHAR;
    Type box = numeric ? Type.getObjectType("java/lang/Number") : boxOf(type);
    return cast(box)
        .callVirtual(
            box.getInternalName(), type.getClassName() + "Value", "()" + type.getDescriptor());
  }
}
