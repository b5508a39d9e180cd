package dev.baton.proof.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.baton.kernel.Covers;
import dev.baton.kernel.WeakAccesses;
import dev.baton.proof.Core;
import dev.baton.proof.Project;
import java.lang.invoke.VarHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.openjdk.jcstress.annotations.JCStressTest;

/** The checker assumes sequential consistency, so jcstress judges whatever is weaker. */
class WeakAccessTest {
  private static final Pattern WEAK =
      Pattern.compile(".*(Acquire|Release|Opaque|Plain|Fence)|lazySet|weakCompareAndSet");

  private static final List<Class<?>> TESTS =
      Arrays.stream(WeakAccesses.class.getClasses())
          .filter(type -> type.isAnnotationPresent(JCStressTest.class))
          .toList();

  @Test
  void everyWeakAccessHasAStressTest() {
    Set<String> covered = new TreeSet<>();
    TESTS.forEach(test -> covered.addAll(List.of(test.getAnnotation(Covers.class).value())));
    Set<String> found = new TreeSet<>();
    for (byte[] bytes : Core.SHIPPED.values()) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, 0);
      String name = type.name.substring(type.name.lastIndexOf('/') + 1);
      for (MethodNode method : type.methods) {
        for (var instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call && isWeak(call)) {
            found.add(name + "." + method.name + " " + call.name);
          }
        }
      }
    }
    assertThat(found)
        .as("core's weak accesses, against those that the tests in WeakAccesses cover")
        .containsExactlyInAnyOrderElementsOf(covered);
  }

  private static boolean isWeak(MethodInsnNode call) {
    boolean handle = call.owner.equals(Type.getInternalName(VarHandle.class));
    boolean atomic = call.owner.startsWith("java/util/concurrent/atomic/");
    return call.owner.endsWith("/Unsafe")
        || (handle && (call.name.equals("get") || call.name.equals("set")))
        || ((handle || atomic) && WEAK.matcher(call.name).matches());
  }

  @Test
  void jcstressSeesNoForbiddenOutcome() throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "jcstress needs two processors");
    Path folder = Project.freshFolder("jcstress");
    Path log = folder.resolve("log.txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("org.openjdk.jcstress.Main");
    command.addAll(List.of("-v -c 2 -af NONE -sc false -pth false -f 1 -fsm 1".split(" ")));
    command.addAll(List.of("-iters", Project.WHOLE ? "5" : "1"));
    command.addAll(List.of("-time", Project.WHOLE ? "1000" : "200"));
    // Without these it would try every compiler and collector. These shuffle C2's instructions.
    command.addAll(
        List.of("-jvmArgs", "-XX:+UnlockDiagnosticVMOptions -XX:+StressLCM -XX:+StressGCM"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process jcstress = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(jcstress.waitFor(15, TimeUnit.MINUTES)).as("jcstress ends; see %s", log).isTrue();
    } finally {
      jcstress.descendants().forEach(ProcessHandle::destroyForcibly);
      jcstress.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(jcstress.exitValue()).as(output).isZero();
    assertThat(TESTS).allSatisfy(t -> assertThat(output).contains("[OK] " + t.getCanonicalName()));
  }
}
