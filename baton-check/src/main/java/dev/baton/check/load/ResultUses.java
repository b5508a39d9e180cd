package dev.baton.check.load;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells the models what a program does with its thread, a random number or a phase's number, where
 * the next few instructions show that its exact value cannot matter. The model can then keep no
 * count for it.
 */
final class ResultUses {
  private static final String USES = Names.MODELS + "thread/Uses";
  private static final String CONTEXT = Names.MODELS + "thread/Context";
  private static final int DELAY = 1;
  private static final int THRESHOLD = 2;
  private static final int UNREAD = 3;

  private static final Set<String> GENERATORS =
      Set.of(
          "java/util/Random",
          "java/util/concurrent/ThreadLocalRandom",
          "java/util/random/RandomGenerator",
          "java/security/SecureRandom");
  private static final Set<String> SLEEPS =
      Set.of(
          "java/lang/Thread.sleep",
          "java/util/concurrent/TimeUnit.sleep",
          "java/util/concurrent/locks/LockSupport.parkNanos");

  private ResultUses() {}

  static void mark(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call && showsThread(call)) {
        method.instructions.insertBefore(
            call, new Code().callStatic(CONTEXT, "noticeIdentity", "()V").list);
      }
      int use = instruction instanceof MethodInsnNode call ? useOf(call) : 0;
      if (use != 0) {
        method.instructions.insertBefore(instruction, tell(use).list);
        method.instructions.insert(instruction, tell(0).list);
      }
    }
  }

  /** Whether the program asks for its thread, and for more than that thread's interrupt flag. */
  private static boolean showsThread(MethodInsnNode call) {
    return call.owner.equals("java/lang/Thread")
        && call.name.equals("currentThread")
        && !(Code.after(call) instanceof MethodInsnNode next
            && next.owner.equals(call.owner)
            && Set.of("interrupt", "isInterrupted").contains(next.name));
  }

  private static Code tell(int use) {
    return new Code().push(use).callStatic(USES, "set", "(I)V");
  }

  private static int useOf(MethodInsnNode call) {
    AbstractInsnNode next = Code.after(call);
    if (call.owner.equals("java/util/concurrent/Phaser")) {
      return Code.opcodeOf(next) == Opcodes.POP && call.desc.endsWith(")I") ? UNREAD : 0;
    }
    boolean draws =
        GENERATORS.contains(call.owner)
            ? Set.of("nextInt", "nextLong", "nextDouble", "nextFloat").contains(call.name)
            : call.owner.equals("java/lang/Math") && call.name.equals("random");
    if (!draws) {
      return 0;
    }
    return endsInSleep(next) ? DELAY : isComparedWithConstant(next) ? THRESHOLD : 0;
  }

  /** Whether straight code does only sums and products, and then sleeps. */
  private static boolean endsInSleep(@Nullable AbstractInsnNode first) {
    for (AbstractInsnNode at = first; at != null; at = Code.after(at)) {
      int opcode = at.getOpcode();
      if (at instanceof MethodInsnNode call) {
        if (!call.owner.equals("java/time/Duration") || !call.name.startsWith("of")) {
          return SLEEPS.contains(call.owner + "." + call.name);
        }
      } else if (!(opcode <= Opcodes.DLOAD
          || opcode == Opcodes.GETSTATIC
          || (opcode >= Opcodes.IADD && opcode <= Opcodes.DADD)
          || (opcode >= Opcodes.IMUL && opcode <= Opcodes.DMUL)
          || (opcode >= Opcodes.I2L && opcode <= Opcodes.D2F))) {
        return false;
      }
    }
    return false;
  }

  /** A test for equality does not count: neither extreme need pass it. */
  private static boolean isComparedWithConstant(@Nullable AbstractInsnNode constant) {
    if (constant == null || constant.getOpcode() > Opcodes.LDC) {
      return false;
    }
    AbstractInsnNode test = Code.after(constant);
    int opcode = Code.opcodeOf(test);
    if (test != null && opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG) {
      opcode = Code.opcodeOf(Code.after(test));
      return opcode >= Opcodes.IFLT && opcode <= Opcodes.IFLE;
    }
    return opcode >= Opcodes.IF_ICMPLT && opcode <= Opcodes.IF_ICMPLE;
  }
}
