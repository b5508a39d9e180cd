package dev.baton.check.load;

import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a lambda into an ordinary class, which has the same name in every run and can be rewritten.
 * The class calls a bridge in the lambda's own class, where private methods are in reach.
 */
final class Lambda {
  static final String BRIDGE = "$lambda$";

  private static final String INFIX = "$$Lambda$";
  private static final String FACTORY = "of";
  private static final String INSTANCE = "INSTANCE";

  private final ClassNode owner;
  private final InvokeDynamicInsnNode site;
  private final String name;
  private final String bridgeName;
  private final Type[] captured;
  private final Type erased;
  private final Handle target;
  private final Type instantiated;

  Lambda(ClassNode owner, InvokeDynamicInsnNode site, int number) {
    this.owner = owner;
    this.site = site;
    name = owner.name + INFIX + number;
    bridgeName = BRIDGE + number;
    captured = Type.getArgumentTypes(site.desc);
    erased = (Type) site.bsmArgs[0];
    target = (Handle) site.bsmArgs[1];
    instantiated = (Type) site.bsmArgs[2];
  }

  String className() {
    return name;
  }

  /** The instruction that takes the place of the invokedynamic. */
  MethodInsnNode creation() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
  }

  static boolean isCreation(MethodInsnNode call) {
    return call.name.equals(FACTORY) && call.owner.contains(INFIX);
  }

  /** A method reference has no body with lines of its own, so its bridge takes the given line. */
  MethodNode bridge(int line) {
    Code code = new Code();
    if (!target.getName().startsWith("lambda$") && line > 0) {
      LabelNode start = new LabelNode();
      code.add(start).add(new LineNumberNode(line, start));
    }
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type produced = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.type(Opcodes.NEW, target.getOwner()).op(Opcodes.DUP);
      produced = Type.getObjectType(target.getOwner());
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.addFirst(Type.getObjectType(target.getOwner()));
    }
    Type[] given = Type.getArgumentTypes(bridgeDescriptor());
    int slot = 0;
    for (int i = 0; i < given.length; i++) {
      code.load(given[i], slot);
      slot += given[i].getSize();
      if (i >= captured.length) {
        Type exact = instantiated.getArgumentTypes()[i - captured.length];
        convert(code, given[i], exact);
        convert(code, exact, wanted.get(i));
      }
    }
    code.add(
        new MethodInsnNode(
            opcodeOfTarget(),
            target.getOwner(),
            target.getName(),
            target.getDesc(),
            target.isInterface()));
    convert(code, produced, erased.getReturnType());
    code.returning(erased.getReturnType());
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    return code.toMethod(access, bridgeName, bridgeDescriptor());
  }

  byte[] lambdaClass() {
    Set<String> interfaces = new LinkedHashSet<>();
    interfaces.add(Type.getReturnType(site.desc).getInternalName());
    Set<Type> signatures = new LinkedHashSet<>(List.of(erased));
    readExtras(interfaces, signatures);
    ClassNode node = new ClassNode();
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
    node.visit(Opcodes.V11, access, name, null, Names.OBJECT, interfaces.toArray(new String[0]));
    for (int i = 0; i < captured.length; i++) {
      node.fields.add(
          new FieldNode(access, "captured" + i, captured[i].getDescriptor(), null, null));
    }
    node.methods.add(constructor());
    addFactory(node);
    for (Type signature : signatures) {
      node.methods.add(forwarder(signature));
    }
    return Dispatchers.bytesOf(node);
  }

  private void readExtras(Set<String> interfaces, Set<Type> signatures) {
    int next = 3;
    int flags = site.bsmArgs.length > next ? (Integer) site.bsmArgs[next++] : 0;
    if ((flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
      interfaces.add("java/io/Serializable");
    }
    if ((flags & LambdaMetafactory.FLAG_MARKERS) != 0) {
      for (int left = (Integer) site.bsmArgs[next++]; left > 0; left--) {
        interfaces.add(((Type) site.bsmArgs[next++]).getInternalName());
      }
    }
    if ((flags & LambdaMetafactory.FLAG_BRIDGES) != 0) {
      for (int left = (Integer) site.bsmArgs[next++]; left > 0; left--) {
        signatures.add((Type) site.bsmArgs[next++]);
      }
    }
  }

  private MethodNode constructor() {
    Code code = new Code().loadObject(0).call(Opcodes.INVOKESPECIAL, Names.OBJECT, "<init>", "()V");
    int slot = 1;
    for (int i = 0; i < captured.length; i++) {
      code.loadObject(0).load(captured[i], slot);
      code.field(Opcodes.PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
      slot += captured[i].getSize();
    }
    return code.op(Opcodes.RETURN).toMethod(Opcodes.ACC_PRIVATE, "<init>", constructorDescriptor());
  }

  /** As in the JDK, a lambda that captures nothing is one object. */
  private void addFactory(ClassNode node) {
    Code make = new Code().type(Opcodes.NEW, name).op(Opcodes.DUP).loadAll(captured, 0);
    make.call(Opcodes.INVOKESPECIAL, name, "<init>", constructorDescriptor());
    if (captured.length == 0) {
      String type = "L" + name + ";";
      int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      node.fields.add(new FieldNode(access, INSTANCE, type, null, null));
      make.field(Opcodes.PUTSTATIC, name, INSTANCE, type).op(Opcodes.RETURN);
      node.methods.add(make.toMethod(Opcodes.ACC_STATIC, "<clinit>", "()V"));
      make = new Code().field(Opcodes.GETSTATIC, name, INSTANCE, type);
    }
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    node.methods.add(make.op(Opcodes.ARETURN).toMethod(access, FACTORY, site.desc));
  }

  private MethodNode forwarder(Type signature) {
    Code code = new Code();
    for (int i = 0; i < captured.length; i++) {
      code.loadObject(0).field(Opcodes.GETFIELD, name, "captured" + i, captured[i].getDescriptor());
    }
    int slot = 1;
    Type[] given = signature.getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      convert(code.load(given[i], slot), given[i], erased.getArgumentTypes()[i]);
      slot += given[i].getSize();
    }
    boolean inInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, owner.name, bridgeName, bridgeDescriptor(), inInterface));
    convert(code, erased.getReturnType(), signature.getReturnType());
    MethodNode method =
        code.returning(signature.getReturnType())
            .toMethod(Opcodes.ACC_PUBLIC, site.name, signature.getDescriptor());
    method.maxStack += 2 * captured.length;
    return method;
  }

  private String constructorDescriptor() {
    return Type.getMethodDescriptor(Type.VOID_TYPE, captured);
  }

  private String bridgeDescriptor() {
    List<Type> parameters = new ArrayList<>(List.of(captured));
    parameters.addAll(List.of(erased.getArgumentTypes()));
    return Type.getMethodDescriptor(erased.getReturnType(), parameters.toArray(new Type[0]));
  }

  private int opcodeOfTarget() {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  /** The conversions of LambdaMetafactory: casting, boxing, unboxing and widening. */
  private static void convert(Code code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (to.getSort() == Type.VOID) {
      code.pop(from);
    } else if (!Code.isPrimitive(to)) {
      code.box(from).cast(to);
    } else if (Code.isPrimitive(from)) {
      widen(code, from, to);
    } else {
      Type unboxed = from.equals(Code.boxOf(Type.CHAR_TYPE)) ? Type.CHAR_TYPE : to;
      widen(code.unbox(unboxed), unboxed, to);
    }
  }

  private static void widen(Code code, Type from, Type to) {
    int source = Math.max(from.getSort(), Type.INT);
    if (source == Type.INT && to.getSort() > Type.INT) {
      code.op(
          to.getSort() == Type.LONG
              ? Opcodes.I2L
              : to.getSort() == Type.FLOAT ? Opcodes.I2F : Opcodes.I2D);
    } else if (source == Type.LONG && to.getSort() != Type.LONG) {
      code.op(to.getSort() == Type.FLOAT ? Opcodes.L2F : Opcodes.L2D);
    } else if (source == Type.FLOAT && to.getSort() == Type.DOUBLE) {
      code.op(Opcodes.F2D);
    }
  }
}
