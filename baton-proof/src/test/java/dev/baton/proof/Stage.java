package dev.baton.proof;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.model.proof.DeadlineStandIn;
import dev.baton.check.model.proof.GateStandIn;
import dev.baton.check.model.proof.SleepersStandIn;
import dev.baton.check.model.proof.TimedParks;
import dev.baton.check.render.Screen;
import dev.baton.check.render.TextReport;
import dev.baton.check.report.Report;
import dev.baton.check.source.Sources;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A form of the library, set up for the checker.
 *
 * @param initialised the classes that have static state of their own in each run
 */
record Stage(List<Path> ownCode, List<Path> libraries, List<String> initialised) {
  private static final Path GUESTS = Project.home(Stage.class);

  /** Far above what any scenario needs, so that a loaded machine does not fail it. */
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("proof.seconds", 900));

  /** The library as every user's check sees it, with models for its kernel. */
  static final Stage MODELS = new Stage(List.of(GUESTS), List.of(), List.of());

  /**
   * The real library. It counts as the program's own code, so a race on one of its plain fields is
   * a fault, and a trace shows its lines.
   */
  static Stage real(String name, Depth depth, Map<String, byte[]> classes) {
    Path folder = Project.freshFolder(name);
    Path own = folder.resolve("core");
    List<String> initialised = new ArrayList<>();
    classes.forEach(
        (file, bytes) -> {
          ClassNode type = new ClassNode();
          new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
          // The checker finds the shipped enums by itself, and then need not hash them.
          if ((type.access & Opcodes.ACC_ENUM) == 0) {
            Project.write(own.resolve(file), bytes);
            if (type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))) {
              initialised.add(type.name.replace('/', '.'));
            }
          }
        });
    String noModels =
        classes.keySet().stream()
            .map(file -> file.substring(0, file.lastIndexOf('/') + 1).replace('/', '.') + " =\n")
            .filter(line -> !line.startsWith("dev.baton.spec."))
            .distinct()
            .collect(Collectors.joining());
    String standIns =
        "java.util.concurrent.locks.LockSupport+ = %s\n".formatted(TimedParks.class.getName())
            + standIn(SleepersStandIn.class)
            + standIn(DeadlineStandIn.class)
            + (depth == Depth.IDEAL_GATE ? standIn(GateStandIn.class) : "");
    // The table that comes first on the class path has the last word.
    List<Path> tables =
        List.of(
            table(folder.resolve("stand-ins"), standIns), table(folder.resolve("none"), noModels));
    return new Stage(List.of(GUESTS, own), tables, initialised);
  }

  private static String standIn(Class<?> model) {
    String replaced = model.getSimpleName().replace("StandIn", "");
    return "dev.baton.kernel." + replaced + " = " + model.getName() + "\n";
  }

  private static Path table(Path folder, String lines) {
    Project.write(
        folder.resolve("META-INF/baton/models.properties"), lines.getBytes(StandardCharsets.UTF_8));
    return folder;
  }

  /** Checks a program that takes the classes to initialise before its own arguments. */
  Report check(Class<?> main, List<String> arguments) {
    List<String> all = new ArrayList<>(arguments);
    all.addFirst(String.join(" ", initialised));
    Options options =
        new Options(Fairness.WEAK, Waiting.ANY, false, false, true, true, false, LIMIT);
    return Engine.check(
        new Program(ownCode, libraries, main.getName(), all), options, (_, _) -> true);
  }

  static String render(Report report) {
    List<Path> roots =
        List.of(Project.CORE_SOURCE, Project.ROOT.resolve("baton-proof/src/test/java"));
    return TextReport.render(report, new Sources(Map.of(), roots), Screen.PLAIN);
  }
}
