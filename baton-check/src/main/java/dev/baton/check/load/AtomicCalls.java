package dev.baton.check.load;

import dev.baton.check.code.AccessSite.Strength;
import dev.baton.check.code.Operation;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Turns the hundreds of access methods of VarHandle and Unsafe into calls of one model method. */
final class AtomicCalls {
  private static final String VAR_HANDLE = "java/lang/invoke/VarHandle";

  /** The groups are the operation, Unsafe's type and the memory order. */
  private static final Pattern ACCESS =
      Pattern.compile(
          "(get|set|put|putOrdered|compareAndS(?:et|wap)|weakCompareAndSet|compareAndExchange"
              + "|getAndSet|getAndAdd|getAndBitwise(?:Or|And|Xor))"
              + "(Reference|Object|Boolean|Byte|Char|Short|Int|Long|Float|Double)?"
              + "(Plain|Opaque|Acquire|Release|Volatile)?");

  private static final String TAIL = "IILjava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";

  private AtomicCalls() {}

  /** Returns whether the call was one of them. */
  @SuppressWarnings("EnumOrdinal") // It never outlives the JVM.
  static boolean link(Body body, MethodInsnNode call) {
    boolean handle = call.owner.equals(VAR_HANDLE);
    boolean unsafe =
        (call.owner.equals("jdk/internal/misc/Unsafe") || call.owner.equals("sun/misc/Unsafe"))
            && call.desc.startsWith("(Ljava/lang/Object;J");
    Matcher name = handle || unsafe ? ACCESS.matcher(call.name) : null;
    if (name == null || !name.matches() || (unsafe && name.group(2) == null)) {
      return false;
    }
    Operation operation = operationOf(name.group(1), body);
    Type[] operands = Body.operandsOf(call);
    int firstValue = operands.length - operation.values;
    Code code = body.spill(operands);
    if (handle) {
      code.loadObject(body.scratchSlot(operands, 0));
      operand(code, body, operands, 1, firstValue);
      if (firstValue > 2) {
        code.load(Type.INT_TYPE, body.scratchSlot(operands, 2));
      } else {
        code.push(0);
      }
    } else {
      code.loadObject(body.scratchSlot(operands, 1))
          .load(Type.LONG_TYPE, body.scratchSlot(operands, 2));
      Type type = operation.values > 0 ? operands[3] : Type.getReturnType(call.desc);
      code.push(type.getDescriptor().charAt(0));
    }
    code.push(operation.ordinal()).push(body.access(body.origin, null, strengthOf(name), 0));
    operand(code, body, operands, firstValue, operands.length);
    operand(code, body, operands, firstValue + 1, operands.length);
    code.add(
        handle
            ? body.mayPause(
                new MethodInsnNode(
                    Opcodes.INVOKEVIRTUAL, VAR_HANDLE, "apply", "(Ljava/lang/Object;I" + TAIL))
            : body.callModel(Names.ATOMICS, "apply", "(Ljava/lang/Object;JC" + TAIL));
    body.replace(call, code.unbox(Type.getReturnType(call.desc)));
    return true;
  }

  /** Loads an operand, boxed; or null if its index is not below a limit. */
  private static void operand(Code code, Body body, Type[] operands, int index, int limit) {
    if (index < limit) {
      code.load(operands[index], body.scratchSlot(operands, index)).box(operands[index]);
    } else {
      code.op(Opcodes.ACONST_NULL);
    }
  }

  private static Operation operationOf(String name, Body body) {
    return switch (name) {
      case "get" -> Operation.GET;
      case "set", "put", "putOrdered" -> Operation.SET;
      case "compareAndSet", "compareAndSwap" -> Operation.COMPARE_AND_SET;
      // The JDK retries its own, except where it hands the user's call on.
      case "weakCompareAndSet" ->
          Names.isJdk(body.owner.name) && !body.method.name.startsWith("weakCompareAndSet")
              ? Operation.COMPARE_AND_SET
              : Operation.WEAK_COMPARE_AND_SET;
      case "compareAndExchange" -> Operation.COMPARE_AND_EXCHANGE;
      case "getAndSet" -> Operation.SWAP;
      case "getAndAdd" -> Operation.ADD;
      default ->
          Operation.valueOf(name.substring("getAndBitwise".length()).toUpperCase(Locale.ROOT));
    };
  }

  private static Strength strengthOf(Matcher name) {
    String operation = name.group(1);
    String order = name.group(3);
    if (order == null) {
      return switch (operation) {
        case "get", "set", "put" -> Strength.PLAIN;
        case "putOrdered" -> Strength.WEAK;
        default -> Strength.VOLATILE;
      };
    }
    return order.equals("Volatile") ? Strength.VOLATILE : Strength.WEAK;
  }
}
