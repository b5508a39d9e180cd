package dev.baton.check.load;

import dev.baton.check.code.AccessSite;
import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Origin;
import dev.baton.check.code.Table;
import dev.baton.check.report.Location;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method that is being rewritten, and the places in it where it can pause. */
final class Body {
  /**
   * A place to pause.
   *
   * @param retry for a hook, where to go on when resumed; the instruction is then a POP of the
   *     hook's answer, under which the stack is as at this label. Null for a call, which goes on
   *     with its result.
   */
  record Pause(Location location, @Nullable LabelNode retry) {}

  final ClassFile file;
  final ClassNode owner;
  final MethodNode method;
  final Origin origin;
  final IdentityHashMap<AbstractInsnNode, Pause> pauses = new IdentityHashMap<>();

  /** The line of the instruction that is being rewritten. */
  int line;

  boolean readsModCount;
  boolean readsOwnClock;

  private final int firstScratchSlot;
  private final IntSupplier accessOrdinals;
  private Location location;

  Body(ClassFile file, ClassNode owner, MethodNode method, IntSupplier accessOrdinals) {
    this.file = file;
    this.owner = owner;
    this.method = method;
    this.accessOrdinals = accessOrdinals;
    origin = Objects.requireNonNull(file.origin);
    firstScratchSlot = method.maxLocals;
    String name = method.name.equals(Initializers.METHOD) ? "<clinit>" : method.name;
    String source = Objects.requireNonNullElse(owner.sourceFile, "");
    location = new Location(owner.name.replace('/', '.'), name, source, 0);
  }

  Location location() {
    if (location.line() != line) {
      location = new Location(location.className(), location.method(), location.file(), line);
    }
    return location;
  }

  boolean isStatic() {
    return Hierarchy.is(method, Opcodes.ACC_STATIC);
  }

  /** Registers an access by the instruction that is being rewritten, and returns its number. */
  int access(Origin as, @Nullable FieldInfo field, AccessSite.Strength strength, int written) {
    int ordinal = accessOrdinals.getAsInt();
    return Table.ACCESSES.add(new AccessSite(location(), ordinal, as, field, strength, written));
  }

  int plainAccess(int written) {
    return access(origin, null, AccessSite.Strength.PLAIN, written);
  }

  /** Wraps a test that leaves the stack as it was, and on it whether to pause and test again. */
  Code pauseIf(Code test) {
    LabelNode retry = new LabelNode();
    InsnNode answer = new InsnNode(Opcodes.POP);
    pauses.put(answer, new Pause(location(), retry));
    return new Code().add(retry).add(test).add(answer);
  }

  /** As {@link #pauseIf}, for a hook that a model calls only to have its write journalled. */
  Code hook(Origin as, Code test) {
    return as == Origin.MODEL ? test.op(Opcodes.POP) : pauseIf(test);
  }

  MethodInsnNode mayPause(MethodInsnNode call) {
    pauses.put(call, new Pause(location(), null));
    return call;
  }

  MethodInsnNode callModel(String model, String name, String descriptor) {
    return mayPause(new MethodInsnNode(Opcodes.INVOKESTATIC, model, name, descriptor));
  }

  /** Moves the top of the stack to scratch slots, which no pause may outlast. */
  Code spill(Type[] types) {
    Code code = new Code();
    for (int i = types.length - 1; i >= 0; i--) {
      code.store(types[i], scratchSlot(types, i));
    }
    method.maxLocals = Math.max(method.maxLocals, scratchSlot(types, types.length));
    return code;
  }

  Code reload(Type[] types) {
    return new Code().loadAll(types, firstScratchSlot);
  }

  int scratchSlot(Type[] types, int index) {
    int slot = firstScratchSlot;
    for (int i = 0; i < index; i++) {
      slot += types[i].getSize();
    }
    return slot;
  }

  void before(AbstractInsnNode instruction, Code code) {
    method.instructions.insertBefore(instruction, code.list);
  }

  void after(AbstractInsnNode instruction, Code code) {
    method.instructions.insert(instruction, code.list);
  }

  void replace(AbstractInsnNode instruction, Code code) {
    before(instruction, code);
    method.instructions.remove(instruction);
  }

  /** The types that a call takes from the stack, its receiver first. */
  static Type[] operandsOf(MethodInsnNode call) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      return arguments;
    }
    Type[] operands = new Type[arguments.length + 1];
    operands[0] = Type.getObjectType(call.owner);
    System.arraycopy(arguments, 0, operands, 1, arguments.length);
    return operands;
  }
}
