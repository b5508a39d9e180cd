package dev.baton.check.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Takes out of the JDK's concurrent classes what would only multiply states: spinning, statistics
 * and clocks. The work is done by models, each for the code of one scope.
 *
 * <p>A public static method of such a class answers the scope's calls of methods with its name and
 * parameters, with the receiver first. {@code setName} answers writes of a field, {@code
 * beforeName} runs at the start of a method ({@code beforeAny}, of each public one), and {@code
 * insteadOfName} too, ending it by returning true.
 */
final class Trims {
  private static final String CONCURRENT = "java/util/concurrent/";
  private static final String TRIMS = Names.MODELS + "trim/";
  private static final String SCHEDULER = "ScheduledThreadPoolExecutor";

  /** By outermost class, or by class and method. */
  private static final Map<String, String> SCOPES =
      Map.ofEntries(
          Map.entry("ConcurrentHashMap", "trim/InHashMap"),
          Map.entry("Exchanger", "trim/InSpinners"),
          Map.entry("ExecutorService.close", "trim/InClose"),
          Map.entry("ForkJoinTask", "forkjoin/InForkJoinTask"),
          Map.entry("LinkedTransferQueue", "trim/InSpinners"),
          Map.entry("SynchronousQueue", "trim/InSpinners"),
          Map.entry("ThreadPoolExecutor", "trim/InThreadPool"),
          Map.entry(SCHEDULER, "trim/InScheduler"));

  private static final int[] DOUBLES_SPINS = {
    Opcodes.ISHL, Opcodes.ICONST_1, Opcodes.IOR, Opcodes.I2B
  };

  private final MethodNode method;
  private final List<ClassFile> trims = new ArrayList<>();

  private Trims(MethodNode method) {
    this.method = method;
  }

  static void apply(ClassFiles files, ClassFile file, MethodNode method) {
    if (!Names.isJdk(file.name()) && !file.isModel) {
      ResultUses.mark(method);
    }
    if (file.isModel || !file.name().startsWith(CONCURRENT)) {
      return;
    }
    String scope = Names.outermost(file.name()).substring(CONCURRENT.length());
    Trims job = new Trims(method);
    for (String name :
        Arrays.asList(
            SCOPES.get(scope + "." + method.name), SCOPES.get(scope), "trim/InConcurrent")) {
      if (name != null) {
        job.trims.add(Objects.requireNonNull(files.find(Names.MODELS + name)));
      }
    }
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      job.trim(instruction);
    }
    job.addPrologue();
  }

  private void trim(AbstractInsnNode instruction) {
    String delayQueue = CONCURRENT + SCHEDULER + "$DelayedWorkQueue";
    MethodInsnNode answer = null;
    if (instruction instanceof TypeInsnNode type && type.desc.equals(delayQueue)) {
      type.desc = TRIMS + "DelayedQueue";
    } else if (instruction instanceof MethodInsnNode call && call.owner.equals(delayQueue)) {
      call.owner = TRIMS + "DelayedQueue";
    } else if (instruction instanceof MethodInsnNode call) {
      answer = answerTo(call);
    } else if (instruction instanceof FieldInsnNode field
        && field.getOpcode() == Opcodes.PUTFIELD) {
      answer = find(prefixed("set", field.name), "(Ljava/lang/Object;" + field.desc + ")V");
    } else if (begins(instruction, DOUBLES_SPINS)) {
      // The queued locks spin longer after each wake-up. This makes the count stay zero.
      method.instructions.set(instruction.getNext().getNext(), new InsnNode(Opcodes.IAND));
    }
    if (answer != null) {
      method.instructions.set(instruction, answer);
    }
  }

  private @Nullable MethodInsnNode answerTo(MethodInsnNode call) {
    if (call.getOpcode() == Opcodes.INVOKESTATIC) {
      return find(call.name, call.desc);
    }
    MethodInsnNode exact = find(call.name, withReceiver(call.owner, call.desc));
    return exact != null ? exact : find(call.name, withReceiver(Names.OBJECT, call.desc));
  }

  private void addPrologue() {
    addCall(find(prefixed("before", method.name), "()V"));
    boolean hasReceiver =
        !Hierarchy.is(method, Opcodes.ACC_STATIC) && !method.name.equals("<init>");
    if (!hasReceiver) {
      return;
    }
    String operands = withReceiver(Names.OBJECT, method.desc).replaceFirst("\\).*", ")");
    if (Hierarchy.is(method, Opcodes.ACC_PUBLIC)) {
      addCall(find("beforeAny", "(Ljava/lang/Object;)V"));
    }
    String test = operands + "Z";
    MethodInsnNode instead = find(prefixed("insteadOf", method.name), test);
    if (instead != null) {
      LabelNode original = new LabelNode();
      Code code = new Code().loadAll(Type.getArgumentTypes(test), 0).add(instead);
      method.instructions.insert(
          code.jump(Opcodes.IFEQ, original).op(Opcodes.RETURN).add(original).list);
    }
  }

  private void addCall(@Nullable MethodInsnNode call) {
    if (call != null) {
      method.instructions.insert(
          new Code().loadAll(Type.getArgumentTypes(call.desc), 0).add(call).list);
    }
  }

  private @Nullable MethodInsnNode find(String name, String descriptor) {
    for (ClassFile trim : trims) {
      MethodNode found = trim.method(name, descriptor);
      if (found != null && Hierarchy.is(found, Opcodes.ACC_STATIC)) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, trim.name(), name, descriptor);
      }
    }
    return null;
  }

  private static boolean begins(AbstractInsnNode first, int[] opcodes) {
    AbstractInsnNode at = first;
    for (int opcode : opcodes) {
      if (at == null || at.getOpcode() != opcode) {
        return false;
      }
      at = at.getNext();
    }
    return true;
  }

  private static String withReceiver(String receiver, String descriptor) {
    return "(L" + receiver + ";" + descriptor.substring(1);
  }

  private static String prefixed(String prefix, String name) {
    return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
