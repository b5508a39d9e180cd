package dev.baton.check.load;

import dev.baton.check.code.AccessSite;
import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Puts the machine's hooks into one method, and notes where it can then pause. */
final class Instrumenter {
  private static final String FIELD_HOOK = "(Ljava/lang/Object;I)Z";
  private static final String CELL_HOOK = "(Ljava/lang/Object;II)Z";
  private static final String TAKES_THROWABLE = "(Ljava/lang/Throwable;)V";

  private final Linkage linkage;
  private final Body body;
  private final Calls calls;
  private final Set<LabelNode> passed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** How many assert statements the current instruction is inside. */
  private int openAssertions;

  Instrumenter(Linkage linkage, Body body) {
    this.linkage = linkage;
    this.body = body;
    calls = new Calls(linkage, body);
  }

  void run() {
    AbstractInsnNode[] code = body.method.instructions.toArray();
    for (int i = 0; i < code.length; i++) {
      switch (code[i]) {
        case LineNumberNode number -> body.line = number.line;
        case LabelNode label -> passed.add(label);
        case FieldInsnNode field -> field(field);
        case MethodInsnNode call -> calls.link(call);
        case TypeInsnNode type when type.getOpcode() == Opcodes.NEW -> calls.allocate(type);
        case JumpInsnNode jump -> loop(jump, jump.label, List.of());
        case TableSwitchInsnNode table -> loop(table, table.dflt, table.labels);
        case LookupSwitchInsnNode lookup -> loop(lookup, lookup.dflt, lookup.labels);
        case LdcInsnNode constant -> constant(constant);
        default -> simple(code, i);
      }
    }
    guardHandlers();
  }

  private void simple(AbstractInsnNode[] code, int index) {
    AbstractInsnNode instruction = code[index];
    int opcode = instruction.getOpcode();
    if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD && body.origin != Origin.MODEL) {
      Code test = new Code().op(Opcodes.DUP2).push(body.plainAccess(0)).hook("readCell", CELL_HOOK);
      body.before(instruction, body.pauseIf(test));
    } else if (opcode >= Opcodes.IASTORE
        && opcode <= Opcodes.SASTORE
        && !fillsLiteral(code, index)) {
      Code test =
          opcode == Opcodes.LASTORE || opcode == Opcodes.DASTORE
              ? new Code().op(Opcodes.DUP2_X2, Opcodes.POP2, Opcodes.DUP2_X2)
              : new Code().op(Opcodes.DUP_X2, Opcodes.POP, Opcodes.DUP2_X1);
      test.push(body.plainAccess(0)).hook("writeCell", CELL_HOOK);
      body.before(instruction, body.hook(body.origin, test));
    } else if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
      String name = opcode == Opcodes.MONITORENTER ? "enter" : "exit";
      body.replace(
          instruction,
          new Code().add(body.callModel(Names.MONITORS, name, "(Ljava/lang/Object;)V")));
    } else if (opcode == Opcodes.ATHROW) {
      boolean failsAssertion =
          openAssertions > 0
              && previous(code, index) instanceof MethodInsnNode made
              && made.owner.equals("java/lang/AssertionError");
      openAssertions -= failsAssertion ? 1 : 0;
      String hook = failsAssertion ? "assertionFailed" : "throwing";
      body.before(instruction, new Code().op(Opcodes.DUP).hook(hook, TAKES_THROWABLE));
    }
  }

  /**
   * Whether a store puts a constant into an array that was just made, as a table's literal does.
   */
  private static boolean fillsLiteral(AbstractInsnNode[] code, int store) {
    for (int at = store; at >= 4 && code[at].getOpcode() == code[store].getOpcode(); at -= 4) {
      if (code[at - 3].getOpcode() != Opcodes.DUP
          || !isConstant(code[at - 2])
          || !isConstant(code[at - 1])) {
        return false;
      }
      int earlier = code[at - 4].getOpcode();
      if (earlier == Opcodes.NEWARRAY || earlier == Opcodes.ANEWARRAY) {
        return true;
      }
    }
    return false;
  }

  private static AbstractInsnNode previous(AbstractInsnNode[] code, int index) {
    int at = index - 1;
    while (at > 0 && code[at].getOpcode() < 0) {
      at--;
    }
    return code[at];
  }

  private static boolean isConstant(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.ACONST_NULL && instruction.getOpcode() <= Opcodes.LDC;
  }

  private void loop(AbstractInsnNode jump, LabelNode target, List<LabelNode> others) {
    if (body.origin != Origin.MODEL
        && (passed.contains(target) || !Collections.disjoint(passed, others))) {
      body.before(jump, body.pauseIf(new Code().hook("turn", "()Z")));
    }
  }

  private void constant(LdcInsnNode load) {
    if (load.cst instanceof Handle || load.cst instanceof ConstantDynamic) {
      body.before(load, new Code().unsupported("it uses a method handle or a dynamic constant"));
    }
  }

  private void field(FieldInsnNode access) {
    int opcode = access.getOpcode();
    if (opcode == Opcodes.GETSTATIC && access.name.equals(Names.ASSERTIONS_DISABLED)) {
      openAssertions++;
      body.replace(
          access, new Code().push(Names.isJdk(body.owner.name) && !body.file.isModel ? 1 : 0));
      return;
    }
    ClassFile declarer = linkage.hierarchy().declarerOfField(access.owner, access.name);
    FieldNode declaration = declarer == null ? null : declarer.field(access.name);
    if (declarer == null || declaration == null || declarer.origin == null) {
      calls.linkRealField(access, declarer);
      return;
    }
    boolean write = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    FieldInfo field = linkage.describe(declarer, declaration);
    if (field.isStatic()) {
      calls.initializeBefore(access, declarer);
    }
    // Only a constructor that lets its object escape can race on a final field.
    boolean settled =
        field.isFinal()
            && (field.isStatic()
                || field.origin().isPlatform()
                || (declaration.access & Opcodes.ACC_SYNTHETIC) != 0);
    Origin as = settled ? Origin.MODEL : body.origin;
    if (as == Origin.MODEL && !write) {
      return;
    }
    body.readsModCount |= field.isModCount() && !write && !isIncrement(access);
    Code test = copyOfObject(access).push(body.access(as, field, AccessSite.Strength.PLAIN, 0));
    body.before(access, body.hook(as, test.hook(write ? "write" : "read", FIELD_HOOK)));
  }

  private static Code copyOfObject(FieldInsnNode access) {
    return switch (access.getOpcode()) {
      case Opcodes.GETFIELD -> new Code().op(Opcodes.DUP);
      case Opcodes.PUTFIELD ->
          Type.getType(access.desc).getSize() == 1
              ? new Code().op(Opcodes.DUP2, Opcodes.POP)
              : new Code().op(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
      default -> new Code().op(Opcodes.ACONST_NULL);
    };
  }

  private static boolean isIncrement(AbstractInsnNode read) {
    @Nullable AbstractInsnNode at = read;
    for (int opcode : new int[] {Opcodes.ICONST_1, Opcodes.IADD, Opcodes.PUTFIELD}) {
      at = at == null ? null : Code.after(at);
      if (Code.opcodeOf(at) != opcode) {
        return false;
      }
    }
    return true;
  }

  /** Sends each throwable through the machine, from outside every try block, on its way in. */
  private void guardHandlers() {
    List<LabelNode> handlers = new ArrayList<>();
    List<LabelNode> guards = new ArrayList<>();
    for (TryCatchBlockNode block : body.method.tryCatchBlocks) {
      if (!handlers.contains(block.handler)) {
        LabelNode guard = new LabelNode();
        Code code = new Code().add(guard).op(Opcodes.DUP).hook("caught", TAKES_THROWABLE);
        body.method.instructions.add(code.jump(Opcodes.GOTO, block.handler).list);
        handlers.add(block.handler);
        guards.add(guard);
      }
      block.handler = guards.get(handlers.indexOf(block.handler));
    }
  }
}
