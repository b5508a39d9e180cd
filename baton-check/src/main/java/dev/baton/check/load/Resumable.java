package dev.baton.check.load;

import dev.baton.check.code.Origin;
import dev.baton.check.code.PauseSite;
import dev.baton.check.code.Routine;
import dev.baton.check.code.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Makes one method able to save itself to a frame at each place where it can pause, and to go on
 * from there when it is called again.
 *
 * <pre>
 *   if (resuming) { restore the locals; jump to the site's "again" }
 *   ...
 *   call or hook; if (pausing) { move the operands to locals; goto save }
 *   ...
 *   again: cast the locals; move the operands back; go to fetch the call's result, or retry
 *   save: copy the locals to a new frame; return zero
 * </pre>
 */
final class Resumable {
  /** One place to pause, with the types that the method has there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Site(
      AbstractInsnNode instruction,
      Body.Pause pause,
      Frame<BasicValue> types,
      int[] operandSlots,
      BitSet live,
      Map<String, Integer> namedSlots,
      LabelNode again) {}

  private final Linkage linkage;
  private final Body body;
  private final InsnList instructions;
  private final List<Site> sites = new ArrayList<>();
  private final BitSet saved = new BitSet();
  private final LabelNode save = new LabelNode();
  private final Locals locals;

  private Resumable(Linkage linkage, Body body) {
    this.linkage = linkage;
    this.body = body;
    instructions = body.method.instructions;
    locals = new Locals(body.method);
  }

  /** Returns false, having changed nothing that matters, if the method need never be resumed. */
  static boolean make(Linkage linkage, Body body, int index) throws AnalyzerException {
    body.pauses.keySet().removeIf(instruction -> isTailCall(body, instruction));
    if (body.pauses.isEmpty()) {
      return false;
    }
    Resumable resumable = new Resumable(linkage, body);
    resumable.findSites();
    if (!resumable.sites.isEmpty()) {
      resumable.emit(index);
    }
    return !resumable.sites.isEmpty();
  }

  /** A call that only hands its result on needs no frame, unless a trace could show its line. */
  private static boolean isTailCall(Body body, AbstractInsnNode instruction) {
    boolean unseen =
        body.origin == Origin.MODEL
            ? !isNamedInTraces(body)
            : body.method.name.startsWith(Lambda.BRIDGE) && body.line == 0;
    if (!unseen
        || !(instruction instanceof MethodInsnNode call)
        || body.method.name.equals("<init>")) {
      return false;
    }
    InsnList code = body.method.instructions;
    int at = code.indexOf(call);
    for (TryCatchBlockNode block : body.method.tryCatchBlocks) {
      if (code.indexOf(block.start) < at && at < code.indexOf(block.end)) {
        return false;
      }
    }
    return Code.opcodeOf(Code.after(call))
        == Type.getReturnType(call.desc).getOpcode(Opcodes.IRETURN);
  }

  /** The public methods of a model of the JDK are what a trace says that the user's line calls. */
  private static boolean isNamedInTraces(Body body) {
    return body.file.isModel
        && Names.isJdk(body.owner.name)
        && Hierarchy.is(body.method, Opcodes.ACC_PUBLIC)
        && !body.method.name.equals("run");
  }

  private void findSites() throws AnalyzerException {
    Flow flow = new Flow(body.owner.name, body.method, linkage.hierarchy());
    AbstractInsnNode[] code = instructions.toArray();
    for (int at = 0; at < code.length; at++) {
      Body.Pause pause = body.pauses.get(code[at]);
      Frame<BasicValue> types = pause == null ? null : flow.typesBefore(at);
      if (pause == null || types == null) {
        continue;
      }
      int consumed = code[at] instanceof MethodInsnNode call ? Body.operandsOf(call).length : 1;
      int[] operandSlots = new int[types.getStackSize() - consumed];
      int resumesAt = pause.retry() == null ? at : instructions.indexOf(pause.retry());
      BitSet live = (BitSet) flow.liveBefore(resumesAt).clone();
      if (body.method.name.equals("<init>")) {
        live.set(0); // A reflective caller has no other hold on the new object.
      }
      for (int depth = 0; depth < operandSlots.length; depth++) {
        operandSlots[depth] = locals.slotForOperand(depth, types.getStack(depth).getType());
        live.set(operandSlots[depth]);
      }
      Map<String, Integer> named = namedReferences(at);
      saved.or(live);
      named.values().forEach(saved::set);
      sites.add(new Site(code[at], pause, types, operandSlots, live, named, new LabelNode()));
    }
  }

  private Map<String, Integer> namedReferences(int at) {
    if (body.origin != Origin.OWN || body.method.localVariables == null) {
      return Map.of();
    }
    Map<String, Integer> named = new LinkedHashMap<>();
    for (LocalVariableNode local : body.method.localVariables) {
      if (!Code.isPrimitive(Type.getType(local.desc))
          && instructions.indexOf(local.start) <= at
          && at < instructions.indexOf(local.end)) {
        named.put(local.name, local.index);
      }
    }
    return named;
  }

  private void emit(int index) {
    int[] positions = new int[body.method.maxLocals];
    int primitives = 0;
    int references = 0;
    for (int slot = saved.nextSetBit(0); slot >= 0; slot = saved.nextSetBit(slot + 1)) {
      positions[slot] = Code.isPrimitive(locals.kindOf(slot)) ? primitives++ : references++;
    }
    List<PauseSite> described = new ArrayList<>();
    for (Site site : sites) {
      emitSite(site, described.size());
      described.add(describe(site, positions));
    }
    String className = linkage.files().loadedBinaryName(body.owner.name);
    Routine routine =
        new Routine(
            className, index, body.origin, primitives, references, body.readsModCount, described);
    instructions.add(saving(Table.ROUTINES.add(routine), positions).list);
    instructions.insert(entry(positions).list);
  }

  private PauseSite describe(Site site, int[] positions) {
    BitSet livePrimitives = new BitSet();
    BitSet liveReferences = new BitSet();
    for (int slot = site.live.nextSetBit(0); slot >= 0; slot = site.live.nextSetBit(slot + 1)) {
      (Code.isPrimitive(locals.kindOf(slot)) ? livePrimitives : liveReferences)
          .set(positions[slot]);
    }
    Map<String, Integer> names = site.namedSlots.isEmpty() ? Map.of() : new LinkedHashMap<>();
    site.namedSlots.forEach((name, slot) -> names.put(name, positions[slot]));
    boolean holdsDeadline =
        body.readsOwnClock || (body.owner.name.startsWith(Names.KERNEL) && !body.file.isModel);
    return new PauseSite(
        site.pause.location(),
        members(livePrimitives),
        members(liveReferences),
        holdsDeadline,
        names);
  }

  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, bit = -1; i < members.length; i++) {
      bit = set.nextSetBit(bit + 1);
      members[i] = bit;
    }
    return members;
  }

  private void emitSite(Site site, int number) {
    LabelNode onward = new LabelNode();
    Code code = new Code();
    LabelNode retry = site.pause.retry();
    Type result = Type.VOID_TYPE;
    if (site.instruction instanceof MethodInsnNode call) {
      result = Type.getReturnType(call.desc);
      code.hook("unwinding", "()Z");
    }
    code.jump(Opcodes.IFEQ, onward).pop(result);
    for (int depth = site.operandSlots.length - 1; depth >= 0; depth--) {
      code.store(locals.kindOf(site.operandSlots[depth]), site.operandSlots[depth]);
    }
    code.push(number).jump(Opcodes.GOTO, save);
    if (retry != null) {
      emitRestoration(site, retry);
      body.replace(site.instruction, code.add(onward));
    } else {
      LabelNode fetch = new LabelNode();
      emitRestoration(site, fetch);
      Type kind = kindOfResult(result);
      code.add(fetch).hook("result" + suffixOf(kind), Type.getMethodDescriptor(kind));
      body.after(site.instruction, narrow(code, result).add(onward));
    }
  }

  /** Stands outside every try block, so that no handler meets a local before it has its type. */
  private void emitRestoration(Site site, LabelNode next) {
    Code code = new Code().add(site.again);
    for (int slot = site.live.nextSetBit(0);
        slot >= 0 && slot < site.types.getLocals();
        slot = site.live.nextSetBit(slot + 1)) {
      BasicValue value = site.types.getLocal(slot);
      if (value.isReference() && !value.getType().equals(Names.OBJECT_TYPE)) {
        narrow(code.loadObject(slot), value.getType()).store(Names.OBJECT_TYPE, slot);
      }
    }
    for (int depth = 0; depth < site.operandSlots.length; depth++) {
      Type type = site.types.getStack(depth).getType();
      narrow(code.load(type, site.operandSlots[depth]), type);
    }
    instructions.add(code.jump(Opcodes.GOTO, next).list);
  }

  /** Gives the reference on top of the stack its type back. */
  private Code narrow(Code code, Type type) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    if (type.equals(BasicInterpreter.NULL_TYPE)) {
      return code.op(Opcodes.POP, Opcodes.ACONST_NULL);
    }
    // The one real class that code meets and may not name is the base of the string builders.
    boolean hidden = element.getInternalName().equals("java/lang/AbstractStringBuilder");
    return Code.isPrimitive(type) || hidden ? code : code.cast(type);
  }

  private Code saving(int routine, int[] positions) {
    Code code = new Code().add(save);
    if (body.isStatic()) {
      code.op(Opcodes.ACONST_NULL);
    } else {
      code.loadObject(0);
    }
    code.push(routine).hook("save", "(ILjava/lang/Object;I)L" + Names.FRAME + ";");
    for (int slot = saved.nextSetBit(0); slot >= 0; slot = saved.nextSetBit(slot + 1)) {
      Type kind = locals.kindOf(slot);
      code.push(positions[slot]).load(kind, slot);
      code.callVirtual(Names.FRAME, "put", "(I" + kind.getDescriptor() + ")L" + Names.FRAME + ";");
    }
    Type result = Type.getReturnType(body.method.desc);
    return code.op(Opcodes.POP).zero(result).returning(result);
  }

  private Code entry(int[] positions) {
    LabelNode fresh = new LabelNode();
    Code code = new Code().hook("resuming", "()Z").jump(Opcodes.IFEQ, fresh);
    code.hook("resume", "()L" + Names.FRAME + ";");
    Code blanks = new Code().add(fresh);
    for (int slot = saved.nextSetBit(0); slot >= 0; slot = saved.nextSetBit(slot + 1)) {
      Type kind = locals.kindOf(slot);
      if (slot >= locals.parameters) {
        blanks.zero(kind).store(kind, slot);
      }
      if (slot > 0 || body.isStatic()) { // The dispatcher passes the receiver.
        code.op(Opcodes.DUP).push(positions[slot]);
        code.callVirtual(Names.FRAME, "get" + suffixOf(kind), "(I)" + kind.getDescriptor());
        code.store(kind, slot);
      }
    }
    LabelNode[] targets = new LabelNode[sites.size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = sites.get(i).again;
    }
    code.callVirtual(Names.FRAME, "siteIndex", "()I");
    return code.add(new TableSwitchInsnNode(0, targets.length - 1, targets[0], targets))
        .add(blanks);
  }

  private static Type kindOfResult(Type result) {
    if (!Code.isPrimitive(result)) {
      return Names.OBJECT_TYPE;
    }
    return result.getSort() > Type.VOID && result.getSort() < Type.INT ? Type.INT_TYPE : result;
  }

  private static String suffixOf(Type kind) {
    return switch (kind.getSort()) {
      case Type.VOID -> "Void";
      case Type.INT -> "Int";
      case Type.LONG -> "Long";
      case Type.FLOAT -> "Float";
      case Type.DOUBLE -> "Double";
      default -> "Object";
    };
  }
}
