package dev.baton.check.load;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Turns a synchronized method into one whose body is a synchronized block. */
final class SynchronizedMethods {
  private SynchronizedMethods() {}

  static void expand(ClassNode owner, MethodNode method) {
    if (!Hierarchy.is(method, Opcodes.ACC_SYNCHRONIZED)) {
      return;
    }
    method.access &= ~Opcodes.ACC_SYNCHRONIZED;
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    LabelNode done = new LabelNode();
    Code entry = new Code();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LineNumberNode first && entry.list.size() == 0) {
        LabelNode label = new LabelNode();
        entry.add(label).add(new LineNumberNode(first.line, label));
      } else if (Code.isReturn(instruction.getOpcode())) {
        // Leaving cannot fail, so it does no harm that the method's own handlers cover it.
        method.instructions.insertBefore(
            instruction, lock(owner, method).op(Opcodes.MONITOREXIT).list);
      }
    }
    method.instructions.insert(
        entry.add(lock(owner, method)).op(Opcodes.MONITORENTER).add(start).list);
    Code abrupt = new Code().add(end).add(done).add(lock(owner, method));
    method.instructions.add(abrupt.op(Opcodes.MONITOREXIT, Opcodes.ATHROW).list);
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, done, null));
  }

  private static Code lock(ClassNode owner, MethodNode method) {
    return Hierarchy.is(method, Opcodes.ACC_STATIC)
        ? new Code().constant(Type.getObjectType(owner.name))
        : new Code().loadObject(0);
  }
}
