package dev.baton.cli.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import dev.baton.check.source.Sources;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a source file, and the files near it that it uses, in memory. */
public final class SourceCompiler {
  private static final List<String> OPTIONS =
      List.of("-g", "-parameters", "-proc:none", "-Xlint:none", "-Xprefer:source");

  private final Path mainFile;
  private final List<Path> classPath;
  private final @Nullable Charset legacyEncoding;
  private final Map<Path, SourceFile> sources = new LinkedHashMap<>();

  /** Few programs use these, and offering them takes time. So they are offered when named. */
  private boolean offerNet;

  private boolean offerModule;

  /**
   * Prepares a compilation.
   *
   * @param legacyEncoding the encoding of files that are no Unicode, if the user has named one
   */
  public SourceCompiler(Path mainFile, List<Path> classPath, @Nullable Charset legacyEncoding) {
    this.mainFile = mainFile;
    this.classPath = classPath;
    this.legacyEncoding = legacyEncoding;
  }

  /** Whether a file's name is that of a source file. */
  public static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /**
   * Compiles.
   *
   * @param notes hears what the user should know, though it is no error
   * @throws UsageException with the compiler's errors, if there are any
   */
  public Compiled compile(Consumer<String> notes) {
    SourceFile main = source(mainFile, "");
    offerWhatIsNamedIn(main);
    try {
      while (true) {
        try {
          return attempt(main);
        } catch (UsageException errors) {
          if (sourcesRead().stream().noneMatch(this::offerWhatIsNamedIn)) {
            throw errors;
          }
        } catch (IOException e) {
          throw UsageException.cannot("compile", mainFile, e);
        }
      }
    } finally {
      for (SourceFile file : sourcesRead()) {
        if (file.content().guessed()) {
          notes.accept(
              file.getName() + " is not UTF-8. It was read as Windows-1252; see --encoding.");
        }
      }
    }
  }

  private SourceFile source(Path file, String packageName) {
    return sources.computeIfAbsent(file, _ -> new SourceFile(file, packageName, legacyEncoding));
  }

  private List<SourceFile> sourcesRead() {
    return sources.values().stream().filter(SourceFile::wasRead).toList();
  }

  /** Returns whether that is more than was offered before. */
  private boolean offerWhatIsNamedIn(SourceFile file) {
    String text = file.content().text();
    boolean net = !offerNet && text.contains("dev.baton.net");
    boolean module = !offerModule && text.contains("dev.baton.core");
    offerNet |= net;
    offerModule |= module;
    return net || module;
  }

  private Compiled attempt(SourceFile main) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, null);
    List<Path> libraries =
        offerNet ? Stream.concat(classPath.stream(), Shipped.net().stream()).toList() : classPath;
    try (ProgramFiles files = new ProgramFiles(standard, mainFile, this::source)) {
      List<String> options = new ArrayList<>(OPTIONS);
      standard.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(Stream.of(Shipped.core()), libraries.stream()).toList());
      if (offerModule) {
        standard.setLocationFromPaths(StandardLocation.MODULE_PATH, List.of(Shipped.core()));
        options.add("--add-modules=dev.baton.core");
      }
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(), files, diagnostics, options, null, List.of(main));
      task.setLocale(Locale.ROOT);
      CompilationUnitTree unit = task.parse().iterator().next();
      failOnErrors(diagnostics);
      String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
      files.setMainPackage(packageName);
      String mainClass = mainClassOf(unit, main);
      var _ = task.generate();
      failOnErrors(diagnostics);

      Map<String, String> texts = new HashMap<>();
      files.sourceOfClass.forEach(
          (name, file) -> texts.put(Sources.pathOf(name, file.fileName()), file.content().text()));
      String prefix = packageName.isEmpty() ? "" : packageName + ".";
      List<String> named = classesOf(unit).map(type -> prefix + type.getSimpleName()).toList();
      return new Compiled(prefix + mainClass, named, files.classes, texts, libraries);
    }
  }

  /** Prefers a class that declares a main method, then one named like the file, then the first. */
  private String mainClassOf(CompilationUnitTree unit, SourceFile main) {
    return classesOf(unit)
        .max(
            Comparator.comparing(SourceCompiler::declaresMain)
                .thenComparing(type -> type.getSimpleName().contentEquals(main.simpleClassName())))
        .map(type -> type.getSimpleName().toString())
        .orElseThrow(() -> new UsageException(mainFile + " has no class and no main method"));
  }

  private static Stream<ClassTree> classesOf(CompilationUnitTree unit) {
    return unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(ClassTree.class::cast);
  }

  private static boolean declaresMain(ClassTree type) {
    return type.getMembers().stream()
        .anyMatch(member -> member instanceof MethodTree m && m.getName().contentEquals("main"));
  }

  private void failOnErrors(DiagnosticCollector<JavaFileObject> diagnostics) {
    String errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .map(Object::toString)
            .collect(Collectors.joining("\n"));
    if (!errors.isEmpty()) {
      throw new UsageException(mainFile + " does not compile:\n" + errors);
    }
  }
}
