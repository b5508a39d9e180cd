package dev.baton.check.load;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Links each call of one method: to rewritten code, a patch, a primitive, or the real JDK. */
final class Calls {
  private static final String CONSTRUCTOR = "<init>";

  private final Linkage linkage;
  private final Body body;
  private final RealCalls realCalls;

  /** The objects that are made but whose constructors are not yet called, latest first. */
  private final Deque<TypeInsnNode> unconstructed = new ArrayDeque<>();

  Calls(Linkage linkage, Body body) {
    this.linkage = linkage;
    this.body = body;
    realCalls = new RealCalls(linkage, body);
  }

  void allocate(TypeInsnNode allocation) {
    unconstructed.push(allocation);
    initializeBefore(allocation, linkage.files().find(allocation.desc));
  }

  void initializeBefore(AbstractInsnNode use, @Nullable ClassFile used) {
    int initializer = linkage.initializers().numberOf(used);
    // Any thread may run a lambda's bridge or a superclass's constructor, even while another thread
    // initialises the class around it.
    boolean known =
        used == body.file && body.isStatic() && !body.method.name.startsWith(Lambda.BRIDGE);
    if (initializer != Initializers.NONE && !known) {
      LabelNode ready = new LabelNode();
      Code code = new Code().push(initializer).hook("needsInitialization", "(I)Z");
      code.jump(Opcodes.IFEQ, ready).push(initializer);
      body.before(
          use, code.add(body.callModel(Names.CLASS_INITIALIZATION, "run", "(I)V")).add(ready));
    }
  }

  void link(MethodInsnNode call) {
    if (AtomicCalls.link(body, call) || linkOwnClock(call) || linkNow(call)) {
      return;
    }
    if (call.name.startsWith(Lambda.BRIDGE) || call.name.startsWith(Bootstraps.HELPER)) {
      body.mayPause(call); // Added since the class was read, and no use of it.
      return;
    }
    TypeInsnNode allocation = null;
    if (call.name.equals(CONSTRUCTOR)
        && !unconstructed.isEmpty()
        && unconstructed.peek().desc.equals(call.owner)) {
      allocation = unconstructed.pop();
    }
    ClassFile declarer = linkage.hierarchy().declarerOfMethod(call.owner, call.name, call.desc);
    MethodNode method = declarer == null ? null : declarer.method(call.name, call.desc);
    if (allocation != null
        && Code.opcodeOf(allocation.getNext()) == Opcodes.DUP
        && linkNew(allocation, call, declarer)) {
      return;
    }
    if (!call.name.equals(CONSTRUCTOR) && linkPatch(call, declarer)) {
      return;
    }
    if (declarer == null || method == null) {
      refuseIfModelled(call, call.owner, "it calls " + RealCalls.describe(call));
      body.mayPause(call);
    } else if (Names.isMachine(declarer.name())) {
      linkPrimitive(call, method);
    } else if (declarer.origin == null) {
      realCalls.link(call, declarer, method);
    } else if (givesEnumOfOneRun(call, declarer)) {
      String reason = "it reads from an annotation an enum that has initialising code of its own";
      body.before(call, new Code().unsupported(reason));
    } else {
      if (call.getOpcode() == Opcodes.INVOKESTATIC) {
        initializeBefore(call, declarer);
      }
      if (Lambda.isCreation(call) && !body.origin.isPlatform()) {
        for (ClassFile implemented : linkage.initializers().interfacesInitializedWith(declarer)) {
          initializeBefore(call, implemented);
        }
      }
      body.mayPause(call);
    }
  }

  /** The JDK keeps an annotation's values for good, while each run makes such an enum anew. */
  private boolean givesEnumOfOneRun(MethodInsnNode call, ClassFile declarer) {
    if ((declarer.header.access & Opcodes.ACC_ANNOTATION) == 0) {
      return false;
    }
    Type result = Type.getReturnType(call.desc);
    Type element = result.getSort() == Type.ARRAY ? result.getElementType() : result;
    return element.getSort() == Type.OBJECT
        && linkage.initializers().numberOf(linkage.files().find(element.getInternalName()))
            != Initializers.NONE;
  }

  /** A field that is missing, or that a real class declares. */
  void linkRealField(FieldInsnNode access, @Nullable ClassFile declarer) {
    String use = "it uses " + Names.display(access.owner) + "." + access.name;
    MethodInsnNode patch =
        access.getOpcode() == Opcodes.GETSTATIC
            ? patch(access.owner, access.name, "()" + access.desc)
            : null;
    if (patch != null) {
      body.replace(access, new Code().add(body.mayPause(patch)));
    } else if (declarer == null) {
      refuseIfModelled(access, access.owner, use);
    } else if (!realCalls.permits(access, declarer)) {
      body.before(access, new Code().unsupported(use + ", which is not modelled"));
    }
  }

  /** A member that a model lacks is the checker's gap; any other is the JVM's to report. */
  private void refuseIfModelled(AbstractInsnNode use, String owner, String clause) {
    for (ClassFile file : linkage.hierarchy().chain(owner)) {
      if (file.isModel) {
        body.before(use, new Code().unsupported(clause + ", which is not modelled"));
        return;
      }
    }
  }

  /**
   * Makes a real or patched object only once its constructor's arguments are known, so that no
   * frame ever holds one that is half made. Two nulls keep its places on the stack until then.
   */
  private boolean linkNew(
      TypeInsnNode allocation, MethodInsnNode call, @Nullable ClassFile declarer) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    Type made = Type.getObjectType(call.owner);
    MethodInsnNode patch = patch(call.owner, "create", Type.getMethodDescriptor(made, arguments));
    if (patch == null && (declarer == null || declarer.origin != null)) {
      return false;
    }
    body.method.instructions.set(allocation, new InsnNode(Opcodes.ACONST_NULL));
    if (patch == null && declarer != null) {
      realCalls.beforeConstruction(call, declarer, arguments);
    }
    Code code = body.spill(arguments).op(Opcodes.POP2);
    if (patch != null) {
      body.replace(call, code.add(body.reload(arguments)).add(body.mayPause(patch)));
    } else {
      body.before(
          call, code.type(Opcodes.NEW, call.owner).op(Opcodes.DUP).add(body.reload(arguments)));
    }
    return true;
  }

  private boolean linkPatch(MethodInsnNode call, @Nullable ClassFile declarer) {
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    for (String patched : patchable(call, declarer)) {
      String descriptor = isStatic ? call.desc : "(L" + patched + ";" + call.desc.substring(1);
      MethodInsnNode patch = null;
      if (call.getOpcode() == Opcodes.INVOKESPECIAL) {
        String name = "super" + Character.toUpperCase(call.name.charAt(0)) + call.name.substring(1);
        patch = patch(patched, name, descriptor);
      }
      patch = patch != null ? patch : patch(patched, call.name, descriptor);
      if (patch != null) {
        body.replace(call, new Code().add(body.mayPause(patch)));
        return true;
      }
    }
    return false;
  }

  /**
   * The classes whose patches can answer a call. Object may implement what an interface declares.
   */
  private List<String> patchable(MethodInsnNode call, @Nullable ClassFile declarer) {
    String declaring = declarer == null ? call.owner : declarer.name();
    boolean viaInterface =
        declarer != null && declarer.isInterface() && call.getOpcode() != Opcodes.INVOKESTATIC;
    return viaInterface || declaring.equals("java/lang/Enum")
        ? Arrays.asList(declaring, Names.OBJECT)
        : List.of(declaring);
  }

  /** A patch's own calls reach what it stands in for. */
  private @Nullable MethodInsnNode patch(String patched, String name, String descriptor) {
    String patches = linkage.files().models.patches().get(patched);
    if (patches == null || patches.equals(Names.outermost(body.owner.name))) {
      return null;
    }
    ClassFile file = linkage.files().find(patches);
    MethodNode method = file == null ? null : file.method(name, descriptor);
    return method != null
            && Hierarchy.is(method, Opcodes.ACC_PUBLIC)
            && Hierarchy.is(method, Opcodes.ACC_STATIC)
        ? new MethodInsnNode(Opcodes.INVOKESTATIC, patches, name, descriptor)
        : null;
  }

  /** A timed wait compares readings within one call only, so its thread's own clock will do. */
  private boolean linkOwnClock(MethodInsnNode call) {
    String caller = body.owner.name;
    boolean inTimedWait =
        (caller.startsWith("java/util/concurrent/") && !caller.contains("Schedule"))
            || caller.startsWith(Names.KERNEL);
    if (!inTimedWait || !call.name.equals("nanoTime") || !call.owner.equals("java/lang/System")) {
      return false;
    }
    body.readsOwnClock = true;
    body.replace(call, new Code().callStatic(Names.BRIDGE + "Vm", "ownClock", "()J"));
    return true;
  }

  /**
   * Each {@code now} method of java.time has a twin that takes a clock, and is given a still one.
   */
  private boolean linkNow(MethodInsnNode call) {
    if (!call.owner.startsWith("java/time/") || !call.name.equals("now")) {
      return false;
    }
    String clock = "Ljava/time/Clock;";
    String clocks = Names.MODELS + "time/ClockCalls";
    Code code = new Code();
    if (call.desc.startsWith("()")) {
      code.add(body.callModel(clocks, "systemDefaultZone", "()" + clock));
    } else if (!call.desc.startsWith("(" + clock)) {
      code.add(body.callModel(clocks, "system", "(Ljava/time/ZoneId;)" + clock));
    }
    body.before(call, code.add(body.callModel(clocks, "frozen", "(" + clock + ")" + clock)));
    call.desc = "(" + clock + ")" + Type.getReturnType(call.desc);
    return true;
  }

  private void linkPrimitive(MethodInsnNode call, MethodNode primitive) {
    if (isMarked(primitive, "CallsBack")) {
      body.mayPause(call);
    } else if (isMarked(primitive, "Pauses")) {
      Type[] operands = Body.operandsOf(call);
      Code test = body.spill(operands).add(body.reload(operands));
      test.callStatic(call.owner, call.name, call.desc).add(body.reload(operands));
      Code code = body.pauseIf(test.hook("unwinding", "()Z"));
      for (int i = operands.length - 1; i >= 0; i--) {
        code.pop(operands[i]);
      }
      body.replace(call, code);
    }
  }

  private static boolean isMarked(MethodNode method, String annotation) {
    if (method.invisibleAnnotations != null) {
      for (AnnotationNode mark : method.invisibleAnnotations) {
        if (mark.desc.equals("L" + Names.BRIDGE + annotation + ";")) {
          return true;
        }
      }
    }
    return false;
  }
}
