package dev.baton.check.load;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;

/** Finds the classes of one program by internal name, and knows where each comes from. */
final class ClassFiles implements AutoCloseable {
  private static final String RUNS_AS = "L" + Names.BRIDGE + "RunsAs;";

  /** The JDK's classes and the models are the same for every program with the same table. */
  private static final Map<ModelTable, Map<String, Optional<ClassFile>>> COMMON =
      new ConcurrentHashMap<>();

  final ModelTable models;
  private final ClassPath ownCode;
  private final ClassPath libraries;
  private final Map<String, Optional<ClassFile>> common;
  private final Map<String, Optional<ClassFile>> particular = new HashMap<>();

  ClassFiles(List<Path> ownCode, List<Path> libraries) {
    this.ownCode = new ClassPath(ownCode);
    this.libraries = new ClassPath(libraries);
    models = ModelTable.read(readEach(ModelTable.PROGRAM_FILE));
    common = COMMON.computeIfAbsent(models, _ -> new ConcurrentHashMap<>());
  }

  /** Opens the class path again, and returns whether all that was read from it is unchanged. */
  boolean reopen() {
    return ownCode.reopen()
        && libraries.reopen()
        && models.equals(ModelTable.read(readEach(ModelTable.PROGRAM_FILE)));
  }

  /** Every file of one name on the program's class path. */
  List<byte[]> readEach(String file) {
    List<byte[]> contents = new ArrayList<>(ownCode.readEach(file));
    contents.addAll(libraries.readEach(file));
    return contents;
  }

  /** Whether a class is the same in every program, so that its rewritten form can be kept. */
  boolean isCommon(String name) {
    String model = models.modelOf(name);
    return model != null
        ? model.startsWith(Names.MODELS)
        : Names.isJdk(name) || name.startsWith(Names.MODELS) || Names.isMachine(name);
  }

  @Nullable ClassFile find(String name) {
    Map<String, Optional<ClassFile>> cache = isCommon(name) ? common : particular;
    Optional<ClassFile> file = cache.get(name);
    if (file == null) {
      try {
        file = Optional.ofNullable(read(name));
      } catch (RuntimeException e) {
        throw new LinkageError(
            "class " + name.replace('/', '.') + " is unreadable: " + e.getMessage(), e);
      }
      cache.put(name, file);
    }
    return file.orElse(null);
  }

  /** Adds a class that the rewriter has written. */
  void add(String name, byte[] bytes) {
    ClassFile file = new ClassFile(bytes, Origin.MODEL, false, null);
    (isCommon(name) ? common : particular).put(name, Optional.of(file));
  }

  /** Whether a class is loaded under another name than its own. */
  boolean isRenamed(String name) {
    return Names.isJdk(name) && (Names.isCopied(name) || models.modelOf(name) != null);
  }

  String loadedName(String name) {
    return isRenamed(name) ? GuestClasses.COPY_PREFIX + name : name;
  }

  String loadedBinaryName(String name) {
    return loadedName(name).replace('/', '.');
  }

  private @Nullable ClassFile read(String name) {
    String model = models.modelOf(name);
    ClassFile replacement = model == null ? null : readAs(model, true);
    return replacement != null ? replacement : readAs(name, false);
  }

  private @Nullable ClassFile readAs(String name, boolean replaces) {
    String file = name + ".class";
    if (Names.isMachine(name) || name.startsWith(Names.MODELS)) {
      byte[] bytes = resource(ClassFiles.class.getClassLoader(), file);
      if (bytes == null) {
        return null;
      }
      return Names.isMachine(name)
          ? new ClassFile(bytes, null, false, null)
          : new ClassFile(bytes, originOfModel(name, bytes), true, models);
    }
    ModelTable renaming = replaces || name.startsWith(Names.BATON) ? models : null;
    boolean baton = name.startsWith(Names.BATON);
    ClassPath.Found own = Names.isJdk(name) ? null : ownCode.find(file);
    if (own != null) {
      Origin origin = baton && own.inJar() ? Origin.TRUSTED : Origin.OWN;
      return new ClassFile(own.bytes(), origin, false, renaming);
    }
    ClassPath.Found library = Names.isJdk(name) ? null : libraries.find(file);
    if (library != null) {
      return new ClassFile(
          library.bytes(), baton ? Origin.TRUSTED : Origin.LIBRARY, false, renaming);
    }
    ClassLoader source =
        baton ? ClassFiles.class.getClassLoader() : ClassLoader.getPlatformClassLoader();
    byte[] bytes = resource(source, file);
    return bytes == null
        ? null
        : new ClassFile(bytes, baton ? Origin.TRUSTED : originInJdk(name), false, renaming);
  }

  private @Nullable Origin originInJdk(String name) {
    if (!isRenamed(name)) {
      return null;
    }
    return name.startsWith("java/util/concurrent/") ? Origin.TRUSTED : Origin.JDK;
  }

  /** A model runs atomically, unless its outermost class is annotated to run as ordinary code. */
  private Origin originOfModel(String name, byte[] bytes) {
    String outer = Names.outermost(name);
    if (!outer.equals(name)) {
      ClassFile enclosing = find(models.targetOf(outer));
      return enclosing == null || enclosing.origin == null ? Origin.MODEL : enclosing.origin;
    }
    List<AnnotationNode> annotations =
        new ClassFile(bytes, null, true, null).header.invisibleAnnotations;
    for (AnnotationNode annotation :
        annotations == null ? List.<AnnotationNode>of() : annotations) {
      if (annotation.desc.equals(RUNS_AS)) {
        return Origin.valueOf(((String[]) annotation.values.get(1))[1]);
      }
    }
    return Origin.MODEL;
  }

  private static byte @Nullable [] resource(ClassLoader loader, String file) {
    InputStream stream = loader.getResourceAsStream(file);
    return stream == null ? null : ClassPath.readAll(stream, file);
  }

  @Override
  public void close() {
    ownCode.close();
    libraries.close();
  }
}
