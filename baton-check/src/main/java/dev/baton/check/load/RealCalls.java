package dev.baton.check.load;

import dev.baton.check.code.RealClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Links a call into the real JDK. Only listed classes may be called, so nothing outside the program
 * is ever touched; and the machine first sees each object that the callee could read or change.
 */
final class RealCalls {
  private static final Set<String> ALSO_PERMITTED =
      Set.of(
          Names.OBJECT,
          "java/lang/Enum",
          "java/lang/Record",
          "java/lang/Number",
          "java/lang/Void",
          "java/lang/Comparable",
          "java/lang/CharSequence",
          "java/lang/Appendable",
          "java/lang/Runnable",
          "java/lang/AutoCloseable",
          "java/lang/Package",
          "java/lang/System$Logger",
          "java/lang/System$Logger$Level",
          "java/io/Closeable",
          "java/io/Flushable",
          "java/io/ObjectStreamField",
          "java/lang/annotation/Annotation",
          "java/util/Base64",
          "java/util/Base64$Encoder",
          "java/util/Base64$Decoder",
          "java/util/regex/MatchResult");

  /** Members of permitted classes that read the outside world or write where no hook sees. */
  private static final Set<String> FORBIDDEN =
      Set.of(
          "getResource",
          "getResourceAsStream",
          "getEnumConstants",
          "setDefault",
          "now",
          "dateNow",
          "random",
          "randomUUID",
          "probablePrime",
          "printStackTrace",
          "invoke",
          "newProxyInstance",
          "wrap",
          "newEncoder",
          "newDecoder");

  private static final Set<String> READS_RECEIVER =
      Set.of(
          "toString",
          "length",
          "isEmpty",
          "capacity",
          "charAt",
          "codePointAt",
          "codePointBefore",
          "codePointCount",
          "offsetByCodePoints",
          "indexOf",
          "lastIndexOf",
          "substring",
          "subSequence",
          "compareTo",
          "getChars",
          "getMessage",
          "getLocalizedMessage",
          "getCause",
          "getSuppressed");

  private static final Set<String> WRITES_ARGUMENTS =
      Set.of(
          "getChars",
          "getBytes",
          "toChars",
          "appendReplacement",
          "appendTail",
          "formatHex",
          "toHexDigits",
          "formatTo",
          "encode",
          "decode");

  /** Methods that touch nothing, and call nothing that a program could override. */
  private static final Set<String> INERT =
      Set.of(
          "equals", "hashCode", "getClass", "isInstance", "cast", "name", "ordinal", "getLength");

  /** Real methods that call nothing back, so that a pause in one can only be in an override. */
  private static final Set<String> OVERRIDABLE =
      Set.of("equals", "hashCode", "getMessage", "getCause", "finalize");

  /** These touch no file, and letting them pass makes the report name the call that would. */
  private static final Set<String> NAMES_A_FILE =
      Set.of(
          "Path.of",
          "Paths.get",
          "Path.resolve",
          "Path.toString",
          "Path.toFile",
          "new File",
          "File.toPath");

  private final Linkage linkage;
  private final Body body;

  RealCalls(Linkage linkage, Body body) {
    this.linkage = linkage;
    this.body = body;
  }

  static String describe(MethodInsnNode call) {
    return call.name.equals("<init>")
        ? "new " + Names.display(call.owner)
        : Names.display(call.owner) + "." + call.name;
  }

  boolean permits(FieldInsnNode access, ClassFile declarer) {
    if (Names.isMachine(declarer.name())) {
      return body.file.isModel;
    }
    return access.getOpcode() == Opcodes.GETSTATIC
        && !mentionsCopy(Type.getType(access.desc))
        && (Code.isPrimitive(Type.getType(access.desc))
            || access.desc.equals("Ljava/lang/String;")
            || (declarer.header.access & Opcodes.ACC_ENUM) != 0
            || isPermitted(declarer.name()));
  }

  void link(MethodInsnNode call, ClassFile declarer, MethodNode method) {
    Type[] operands = Body.operandsOf(call);
    if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
      Code test = body.spill(operands).add(body.reload(operands)).add(body.reload(operands));
      test.push(body.plainAccess(0)).hook("copy", "(Ljava/lang/Object;ILjava/lang/Object;III)Z");
      body.before(call, body.hook(body.origin, test));
      return;
    }
    if (call.name.equals("clone") && declarer.name().equals(Names.OBJECT)) {
      Code test = new Code().op(Opcodes.DUP).push(body.plainAccess(0));
      body.before(call, body.hook(body.origin, test.hook("cloning", "(Ljava/lang/Object;I)Z")));
      return;
    }
    if (extendsValue(call)) {
      String reason = "it extends " + Names.display(call.owner) + ", which is not modelled";
      body.before(call, new Code().unsupported(reason));
      return;
    }
    boolean virtual =
        call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
    boolean isAbstract = Hierarchy.is(method, Opcodes.ACC_ABSTRACT);
    if (!permits(call, declarer)) {
      if (!isAbstract) {
        body.before(call, new Code().unsupported(refusal(call)));
        return;
      }
      Code check = body.spill(operands).add(body.reload(operands));
      check.loadObject(body.scratchSlot(operands, 0)).constant(refusal(call));
      body.before(call, check.hook("requireRewritten", "(Ljava/lang/Object;Ljava/lang/String;)V"));
    }
    boolean handsOver =
        handOver(call, declarer, operands, call.getOpcode() != Opcodes.INVOKESTATIC);
    boolean answersDirectly =
        isAbstract
            ? !declarer.name().equals("java/lang/Appendable")
            : OVERRIDABLE.contains(call.name)
                || (call.name.equals("toString")
                    && !linkage.hierarchy().isThrowable(declarer.name()));
    if (virtual && answersDirectly && !isLeaf(operands[0])) {
      body.mayPause(call);
    } else if (handsOver || (virtual && !isLeaf(operands[0]) && !INERT.contains(call.name))) {
      body.after(call, new Code().hook("leftRealCode", "()V"));
    }
  }

  /** Calls on a value are taken to change nothing and never to pause, which an override could. */
  private boolean extendsValue(MethodInsnNode call) {
    return call.name.equals("<init>")
        && call.owner.equals(body.owner.superName)
        && !body.file.isModel
        && isLeaf(Type.getObjectType(call.owner));
  }

  /** Links the constructor of a new real object, whose arguments are on the stack. */
  void beforeConstruction(MethodInsnNode call, ClassFile declarer, Type[] arguments) {
    if (!permits(call, declarer)) {
      body.before(call, new Code().unsupported(refusal(call)));
    } else if (handOver(call, declarer, arguments, false)) {
      body.after(call, new Code().hook("leftRealCode", "()V"));
    }
  }

  /** Shows the machine the operands that may be arrays or mutable. Returns whether any may. */
  private boolean handOver(
      MethodInsnNode call, ClassFile declarer, Type[] operands, boolean hasReceiver) {
    boolean stateless =
        call.name.equals("<init>")
            ? operands.length == (hasReceiver ? 1 : 0)
                && !linkage.hierarchy().isThrowable(call.owner)
            : INERT.contains(call.name)
                || declarer.name().equals("java/lang/Runnable")
                || declarer.name().equals("java/lang/Number")
                || declarer.name().equals("java/lang/Enum");
    List<Integer> handed = new ArrayList<>();
    int written = 0;
    for (int i = 0; i < operands.length && !stateless; i++) {
      if (!isLeaf(operands[i])) {
        boolean writes =
            (hasReceiver && i == 0)
                ? !READS_RECEIVER.contains(call.name)
                : WRITES_ARGUMENTS.contains(call.name);
        written |= writes ? (1 << handed.size()) : 0;
        handed.add(i);
      }
    }
    if (handed.isEmpty()) {
      return false;
    }
    Code test = body.spill(operands).add(body.reload(operands));
    test.push(handed.size()).type(Opcodes.ANEWARRAY, Names.OBJECT);
    for (int i = 0; i < handed.size(); i++) {
      test.op(Opcodes.DUP)
          .push(i)
          .loadObject(body.scratchSlot(operands, handed.get(i)))
          .op(Opcodes.AASTORE);
    }
    test.push(body.plainAccess(written)).hook("handOver", "([Ljava/lang/Object;I)Z");
    body.before(call, body.pauseIf(test));
    return true;
  }

  private boolean permits(MethodInsnNode call, ClassFile declarer) {
    if (mentionsCopy(Type.getMethodType(call.desc))) {
      return false;
    }
    String name = declarer.name();
    boolean reflectsOnData =
        switch (name) {
          case "java/lang/reflect/Array" -> !Set.of("newInstance", "getLength").contains(call.name);
          case "java/lang/reflect/Field" ->
              call.desc.startsWith("(Ljava/lang/Object;") && !call.name.equals("equals");
          case "java/lang/Class", "java/lang/reflect/Constructor" ->
              call.name.equals("newInstance") || call.name.equals("forName");
          default -> false;
        };
    boolean readsClock = name.equals("java/time/Clock") || name.equals("java/time/InstantSource");
    return body.file.isModel
        || ((declarer.header.access & Opcodes.ACC_ENUM) != 0 && call.name.matches("values|valueOf"))
        || NAMES_A_FILE.contains(describe(call))
        || (isPermitted(name) && !reflectsOnData && !readsClock && !FORBIDDEN.contains(call.name));
  }

  private boolean isPermitted(String name) {
    String binaryName = name.replace('/', '.');
    return RealClasses.isValue(binaryName)
        || RealClasses.isMutable(binaryName)
        || ALSO_PERMITTED.contains(name)
        || (name.startsWith("java/lang/reflect/") && !name.endsWith("Proxy"))
        || linkage.hierarchy().isThrowable(name);
  }

  private boolean mentionsCopy(Type type) {
    if (type.getSort() == Type.METHOD) {
      for (Type argument : type.getArgumentTypes()) {
        if (mentionsCopy(argument)) {
          return true;
        }
      }
      return mentionsCopy(type.getReturnType());
    }
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    return element.getSort() == Type.OBJECT && linkage.files().isRenamed(element.getInternalName());
  }

  /** Whether a value of some type surely never changes, and has no code of the program's. */
  private boolean isLeaf(Type type) {
    if (type.getSort() != Type.OBJECT || !RealClasses.isValue(type.getClassName())) {
      return Code.isPrimitive(type);
    }
    ClassFile file = linkage.files().find(type.getInternalName());
    return file != null && !file.isInterface();
  }

  private static String refusal(MethodInsnNode call) {
    return "it calls " + describe(call) + ", which is not modelled";
  }
}
