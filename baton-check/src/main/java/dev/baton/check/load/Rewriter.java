package dev.baton.check.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Rewrites one class: the steps, in order. The result has no stack maps, and is not verifiable. */
final class Rewriter {
  /** Room on the operand stack for the hooks' own operands. */
  private static final int EXTRA_STACK = 12;

  private final Linkage linkage;
  private final ClassFile file;

  /** Methods that have grown past the JVM's limit, by name and descriptor. */
  private final Set<String> tooLarge = new HashSet<>();

  private Rewriter(Linkage linkage, ClassFile file) {
    this.linkage = linkage;
    this.file = file;
  }

  static byte[] rewrite(Linkage linkage, ClassFile file) {
    Rewriter rewriter = new Rewriter(linkage, file);
    while (true) {
      try {
        return rewriter.attempt();
      } catch (MethodTooLargeException e) {
        if (!rewriter.tooLarge.add(e.getMethodName())) {
          throw failure(file, e);
        }
      } catch (AnalyzerException | RuntimeException e) {
        throw failure(file, e);
      }
    }
  }

  private static LinkageError failure(ClassFile file, Exception cause) {
    String name = file.name().replace('/', '.');
    return new LinkageError("class " + name + " cannot be rewritten: " + cause, cause);
  }

  private byte[] attempt() throws AnalyzerException {
    ClassNode node = file.parse();
    node.version = Math.max(node.version & 0xFFFF, Opcodes.V1_8);
    node.access |= Opcodes.ACC_PUBLIC; // Resumed methods cast to any class that they hold.
    node.permittedSubclasses = Names.isJdk(node.name) ? null : node.permittedSubclasses;
    linkage.initializers().detach(file, node);
    Map<String, byte[]> lambdaClasses = new HashMap<>();
    Bootstraps.replaceIn(node, lambdaClasses);
    lambdaClasses.forEach(linkage.files()::add);
    List<MethodNode> resumable = new ArrayList<>();
    AtomicInteger accesses = new AtomicInteger();
    for (MethodNode method : node.methods) {
      if (Hierarchy.is(method, Opcodes.ACC_NATIVE)) {
        refuse(
            method, "it calls the native method " + Names.display(node.name) + "." + method.name);
      } else if (tooLarge.contains(method.name)) {
        refuse(
            method, "the method " + Names.display(node.name) + "." + method.name + " is too large");
      } else if (!Hierarchy.is(method, Opcodes.ACC_ABSTRACT)) {
        method.maxStack += EXTRA_STACK;
        Trims.apply(linkage.files(), file, method);
        SynchronizedMethods.expand(node, method);
        Body body = new Body(file, node, method, accesses::getAndIncrement);
        new Instrumenter(linkage, body).run();
        if (!method.name.equals("<clinit>") && Resumable.make(linkage, body, resumable.size())) {
          resumable.add(method);
        }
      }
    }
    if (file.isModel) { // It may now be in another package than the models that use it.
      node.fields.forEach(field -> field.access = widened(field.access));
      node.methods.forEach(method -> method.access = widened(method.access));
    }
    Initializers.markTimeless(node);
    if (!resumable.isEmpty() || linkage.initializers().numberOf(file) != Initializers.NONE) {
      Dispatchers.add(node, resumable);
    }
    ClassWriter writer = new ClassWriter(0);
    node.accept(new ClassRemapper(writer, new ToLoadedNames(linkage.files())));
    return writer.toByteArray();
  }

  private static int widened(int access) {
    boolean hasKeyword = (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) != 0;
    return hasKeyword ? access : access | Opcodes.ACC_PUBLIC;
  }

  private static void refuse(MethodNode method, String reason) {
    Code code = new Code().unsupported(reason);
    MethodNode stub = code.toMethod(method.access, method.name, method.desc);
    method.access &= ~(Opcodes.ACC_NATIVE | Opcodes.ACC_SYNCHRONIZED);
    method.instructions = stub.instructions;
    method.maxLocals = stub.maxLocals;
    method.maxStack = stub.maxStack;
    method.tryCatchBlocks = new ArrayList<>();
    method.localVariables = null;
  }

  /** Gives the JDK's copied classes their prefix. Most descriptors recur, so it remembers them. */
  private static final class ToLoadedNames extends Remapper {
    private final ClassFiles files;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> descriptors = new HashMap<>();

    ToLoadedNames(ClassFiles files) {
      super(Opcodes.ASM9);
      this.files = files;
    }

    @Override
    public String map(String name) {
      return names.computeIfAbsent(name, files::loadedName);
    }

    @Override
    public String mapMethodDesc(String descriptor) {
      return descriptors.computeIfAbsent(descriptor, super::mapMethodDesc);
    }
  }
}
