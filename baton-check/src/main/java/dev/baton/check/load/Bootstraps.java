package dev.baton.check.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces javac's invokedynamic instructions (lambdas, string concatenation, records, pattern
 * switches) by ordinary methods, since the JDK's method handles can be neither paused nor hashed.
 */
final class Bootstraps {
  static final String HELPER = "$dynamic$";

  private static final String OBJECTS = "java/util/Objects";
  private static final Type STRING = Type.getObjectType(Names.STRING);
  private static final char ARGUMENT = '\1';
  private static final char CONSTANT = '\2';

  private final ClassNode owner;
  private final Map<String, byte[]> lambdaClasses;
  private final List<MethodNode> added = new ArrayList<>();

  private Bootstraps(ClassNode owner, Map<String, byte[]> lambdaClasses) {
    this.owner = owner;
    this.lambdaClasses = lambdaClasses;
  }

  /** Adds the classes that it makes of lambdas to a map, by name. */
  static void replaceIn(ClassNode owner, Map<String, byte[]> lambdaClasses) {
    Bootstraps bootstraps = new Bootstraps(owner, lambdaClasses);
    for (MethodNode method : owner.methods) {
      int line = 0;
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof InvokeDynamicInsnNode site) {
          method.instructions.set(site, bootstraps.replace(site, line));
        }
      }
    }
    owner.methods.addAll(bootstraps.added);
  }

  private MethodInsnNode replace(InvokeDynamicInsnNode site, int line) {
    String factory = Names.display(site.bsm.getOwner());
    if (factory.equals("LambdaMetafactory")) {
      Lambda lambda = new Lambda(owner, site, added.size());
      added.add(lambda.bridge(line));
      lambdaClasses.put(lambda.className(), lambda.lambdaClass());
      return lambda.creation();
    }
    Code body =
        switch (factory) {
          case "StringConcatFactory" -> concatenation(site);
          case "ObjectMethods" -> recordMethod(site);
          case "SwitchBootstraps" -> patternSwitch(site);
          default -> null;
        };
    if (body == null) {
      body = new Code().unsupported("it uses invokedynamic with " + factory);
    }
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    String name = HELPER + added.size();
    added.add(body.toMethod(access, name, site.desc));
    boolean inInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner.name, name, site.desc, inInterface);
  }

  private static Code concatenation(InvokeDynamicInsnNode site) {
    Type[] arguments = Type.getArgumentTypes(site.desc);
    String recipe =
        site.bsmArgs.length > 0
            ? (String) site.bsmArgs[0]
            : String.valueOf(ARGUMENT).repeat(arguments.length);
    Code code = new Code().constant("");
    StringBuilder literal = new StringBuilder();
    int argument = 0;
    int slot = 0;
    int constant = 1;
    for (int i = 0; i < recipe.length(); i++) {
      char letter = recipe.charAt(i);
      if (letter == ARGUMENT) {
        Type type = arguments[argument++];
        append(append(code.constant(literal.toString()), STRING).load(type, slot), type);
        literal.setLength(0);
        slot += type.getSize();
      } else {
        literal.append(letter == CONSTANT ? site.bsmArgs[constant++] : Character.valueOf(letter));
      }
    }
    append(code.constant(literal.toString()), STRING);
    // The result of a concatenation is a new string, even if all but one part are empty.
    code.store(STRING, slot).type(Opcodes.NEW, Names.STRING).op(Opcodes.DUP).load(STRING, slot);
    return code.call(Opcodes.INVOKESPECIAL, Names.STRING, "<init>", "(Ljava/lang/String;)V")
        .op(Opcodes.ARETURN);
  }

  /** Joins the value on top of the stack to the string below it. */
  private static Code append(Code code, Type type) {
    Type parameter =
        switch (type.getSort()) {
          case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
          case Type.ARRAY, Type.OBJECT -> Names.OBJECT_TYPE;
          default -> type;
        };
    code.callStatic(Names.STRING, "valueOf", Type.getMethodDescriptor(STRING, parameter));
    if (!Code.isPrimitive(type) && !type.equals(STRING)) { // Its toString may have returned null.
      code.callStatic(Names.STRING, "valueOf", Type.getMethodDescriptor(STRING, parameter));
    }
    return code.callVirtual(Names.STRING, "concat", "(Ljava/lang/String;)Ljava/lang/String;");
  }

  private Code recordMethod(InvokeDynamicInsnNode site) {
    List<Handle> components = new ArrayList<>();
    for (int i = 2; i < site.bsmArgs.length; i++) {
      components.add((Handle) site.bsmArgs[i]);
    }
    return switch (site.name) {
      case "toString" -> recordText(components);
      case "hashCode" -> recordHash(components);
      default -> recordEquality(components);
    };
  }

  private Code recordText(List<Handle> components) {
    String simpleName = owner.name.substring(owner.name.lastIndexOf('/') + 1);
    for (var inner : owner.innerClasses) {
      if (inner.name.equals(owner.name)) {
        simpleName = inner.innerName;
      }
    }
    Code code = new Code().constant(simpleName + "[");
    String separator = "";
    for (Handle component : components) {
      append(code.constant(separator + component.getName() + "="), STRING);
      append(read(code, 0, component), Type.getType(component.getDesc()));
      separator = ", ";
    }
    return append(code.constant("]"), STRING).op(Opcodes.ARETURN);
  }

  private static Code recordHash(List<Handle> components) {
    Code code = new Code().push(0);
    for (Handle component : components) {
      Type type = Type.getType(component.getDesc());
      read(code.push(31).op(Opcodes.IMUL), 0, component);
      if (Code.isPrimitive(type)) {
        code.callStatic(Code.boxOf(type).getInternalName(), "hashCode", "(" + type + ")I");
      } else {
        code.callStatic(OBJECTS, "hashCode", "(Ljava/lang/Object;)I");
      }
      code.op(Opcodes.IADD);
    }
    return code.op(Opcodes.IRETURN);
  }

  private Code recordEquality(List<Handle> components) {
    LabelNode unequal = new LabelNode();
    Code code = new Code().loadObject(1).type(Opcodes.INSTANCEOF, owner.name);
    code.jump(Opcodes.IFEQ, unequal).loadObject(1).type(Opcodes.CHECKCAST, owner.name);
    code.store(Names.OBJECT_TYPE, 2);
    for (Handle component : components.reversed()) { // The JDK's order.
      Type type = Type.getType(component.getDesc());
      read(read(code, 0, component), 2, component);
      if (Code.isPrimitive(type)) {
        code.callStatic(Code.boxOf(type).getInternalName(), "compare", "(" + type + type + ")I");
        code.jump(Opcodes.IFNE, unequal);
      } else {
        code.callStatic(OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        code.jump(Opcodes.IFEQ, unequal);
      }
    }
    return code.push(1).op(Opcodes.IRETURN).add(unequal).push(0).op(Opcodes.IRETURN);
  }

  private static Code read(Code code, int slot, Handle field) {
    return code.loadObject(slot)
        .field(Opcodes.GETFIELD, field.getOwner(), field.getName(), field.getDesc());
  }

  /** Returns the index of the first label, from the one in slot 1, that matches slot 0. */
  private static @Nullable Code patternSwitch(InvokeDynamicInsnNode site) {
    Type selector = Type.getArgumentTypes(site.desc)[0];
    if (Code.isPrimitive(selector)) {
      return primitiveSwitch(site, selector);
    }
    LabelNode present = new LabelNode();
    Code code = new Code().loadObject(0).jump(Opcodes.IFNONNULL, present);
    code.push(-1).op(Opcodes.IRETURN).add(present);
    for (int i = 0; i < site.bsmArgs.length; i++) {
      LabelNode next = new LabelNode();
      code.load(Type.INT_TYPE, 1).push(i).jump(Opcodes.IF_ICMPGT, next);
      if (!matches(code, site, site.bsmArgs[i], next)) {
        return null;
      }
      code.jump(Opcodes.IFEQ, next).push(i).op(Opcodes.IRETURN).add(next);
    }
    return code.push(site.bsmArgs.length).op(Opcodes.IRETURN);
  }

  /** A record pattern's primitive component is tested against its own type, and always matches. */
  private static @Nullable Code primitiveSwitch(InvokeDynamicInsnNode site, Type selector) {
    for (Object label : site.bsmArgs) {
      if (!(label instanceof ConstantDynamic type
          && type.getBootstrapMethod().getName().equals("primitiveClass")
          && type.getName().equals(selector.getDescriptor()))) {
        return null;
      }
    }
    return new Code().load(Type.INT_TYPE, selector.getSize()).op(Opcodes.IRETURN);
  }

  /**
   * Leaves whether slot 0 matches a label, or jumps. Returns false for an unknown kind of label.
   */
  private static boolean matches(
      Code code, InvokeDynamicInsnNode site, Object label, LabelNode no) {
    switch (label) {
      case Type type -> code.loadObject(0).type(Opcodes.INSTANCEOF, type.getInternalName());
      case String name when site.name.equals("enumSwitch") -> isNamed(code, name);
      case String text -> isEqual(code.constant(text).loadObject(0));
      case Integer value -> {
        isEqual(code.push(value).box(Type.INT_TYPE).loadObject(0));
        for (Type narrow : List.of(Type.CHAR_TYPE, Type.SHORT_TYPE, Type.BYTE_TYPE)) {
          if (fits(value, narrow)) {
            isEqual(code.push(value).box(narrow).loadObject(0)).op(Opcodes.IOR);
          }
        }
      }
      case ConstantDynamic constant when constant.getDescriptor().endsWith("Enum$EnumDesc;") -> {
        ConstantDynamic type = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
        String className = ((String) type.getBootstrapMethodArgument(1)).replace('.', '/');
        code.loadObject(0).type(Opcodes.INSTANCEOF, className).jump(Opcodes.IFEQ, no);
        isNamed(code, (String) constant.getBootstrapMethodArgument(2));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(int value, Type narrow) {
    return switch (narrow.getSort()) {
      case Type.CHAR -> value == (char) value;
      case Type.SHORT -> value == (short) value;
      default -> value == (byte) value;
    };
  }

  private static void isNamed(Code code, String name) {
    code.constant(name).loadObject(0).type(Opcodes.CHECKCAST, "java/lang/Enum");
    isEqual(code.callVirtual("java/lang/Enum", "name", "()Ljava/lang/String;"));
  }

  private static Code isEqual(Code code) {
    return code.callVirtual(Names.OBJECT, "equals", "(Ljava/lang/Object;)Z");
  }
}
