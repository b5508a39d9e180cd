package dev.baton.check.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Renumbers a method's locals so that each slot holds one kind of value throughout. One run of
 * instructions can then save them all, wherever the method pauses.
 */
final class Locals {
  /** In the order of the load and store opcodes. */
  private static final Type[] KINDS = {
    Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE, Names.OBJECT_TYPE
  };

  /** The slots below this hold parameters. */
  final int parameters;

  private final MethodNode method;
  private final Map<Integer, Integer> slots = new HashMap<>();
  private final List<Type> kinds = new ArrayList<>();

  Locals(MethodNode method) {
    this.method = method;
    if (!Hierarchy.is(method, Opcodes.ACC_STATIC)) {
      slotFor(0, Names.OBJECT_TYPE);
    }
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      slotFor(kinds.size(), parameter);
    }
    parameters = kinds.size();
    method.maxLocals = parameters;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof VarInsnNode use) {
        int first = use.getOpcode() >= Opcodes.ISTORE ? Opcodes.ISTORE : Opcodes.ILOAD;
        use.var = slotFor(use.var, KINDS[use.getOpcode() - first]);
      } else if (instruction instanceof IincInsnNode increment) {
        increment.var = slotFor(increment.var, Type.INT_TYPE);
      }
    }
    if (method.localVariables != null) {
      for (var named : method.localVariables) {
        named.index = slotFor(named.index, Type.getType(named.desc));
      }
    }
    method.visibleLocalVariableAnnotations = null;
    method.invisibleLocalVariableAnnotations = null;
  }

  Type kindOf(int slot) {
    return kinds.get(slot);
  }

  /** The slot that holds the operand at some depth of the stack during a pause. */
  int slotForOperand(int depth, Type type) {
    return slotFor(-1 - depth, type);
  }

  private int slotFor(int original, Type type) {
    int kind = type.getOpcode(Opcodes.ILOAD) - Opcodes.ILOAD;
    Integer slot = slots.get(original * KINDS.length + kind);
    if (slot == null) {
      slot = kinds.size();
      slots.put(original * KINDS.length + kind, slot);
      for (int i = 0; i < type.getSize(); i++) {
        kinds.add(KINDS[kind]);
      }
      method.maxLocals = kinds.size();
    }
    return slot;
  }
}
