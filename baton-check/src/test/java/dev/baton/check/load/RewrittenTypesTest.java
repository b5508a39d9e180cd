package dev.baton.check.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Resumer;
import dev.baton.check.vm.Policy;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SimpleVerifier;

/**
 * Rewritten code runs with the JVM's verifier off, yet the JIT trusts its types and may crash or
 * miscompile if they are wrong. So ASM's verifier reads it here.
 */
class RewrittenTypesTest {
  @Test
  void intricateClassesStayWellTyped() {
    assertWellTyped(
        List.of(
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.CompletableFuture",
            "java.util.concurrent.PriorityBlockingQueue",
            "java.util.concurrent.atomic.AtomicReferenceArray",
            "java.util.HashMap$TreeNode",
            "java.util.TimSort",
            "java.util.Vector",
            "java.util.stream.Collectors",
            "java.lang.Thread",
            "dev.baton.kernel.Selection",
            "dev.baton.monitor.Monitor"));
  }

  @Test
  @Tag("long")
  void allCopiedClassesStayWellTyped() throws IOException {
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    try (Stream<Path> files = Files.walk(base.resolve("java/util"))) {
      assertWellTyped(
          files
              .map(file -> base.relativize(file).toString())
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.substring(0, name.length() - ".class".length()))
              .filter(Names::isCopied)
              .filter(name -> !name.contains("DelayedWorkQueue")) // A model takes its place.
              .map(name -> name.replace('/', '.'))
              .toList());
    }
  }

  private static void assertWellTyped(List<String> classNames) {
    List<String> complaints = new ArrayList<>();
    int resumable = 0;
    try (LoadedProgram program = LoadedProgram.open(List.of(), List.of())) {
      GuestLoader loader = new GuestLoader(program, new Policy(List.of()));
      for (String className : classNames) {
        ClassNode node = new ClassNode();
        new ClassReader(program.bytesOf(program.loadedName(className))).accept(node, 0);
        for (MethodNode method : node.methods) {
          resumable += method.name.equals(Resumer.DISPATCHER) ? 1 : 0;
          try {
            new Analyzer<>(new Verifier(loader)).analyze(node.name, method);
          } catch (AnalyzerException e) {
            // A method that uses a class which cannot be loaded never gets to run.
            if (!(e.getCause() instanceof TypeNotPresentException)) {
              complaints.add(
                  GuestClasses.plain(className + "." + method.name + ": " + e.getMessage()));
            }
          }
        }
      }
    }
    assertThat(complaints).isEmpty();
    assertThat(resumable).isGreaterThan(classNames.size() / 2);
  }

  private static final class Verifier extends SimpleVerifier {
    Verifier(ClassLoader loader) {
      super(ASM9, null, null, null, false);
      setClassLoader(loader);
    }

    @Override
    protected Class<?> getClass(Type type) {
      try {
        return super.getClass(type);
      } catch (LinkageError e) {
        throw new TypeNotPresentException(type.getClassName(), e);
      }
    }
  }
}
