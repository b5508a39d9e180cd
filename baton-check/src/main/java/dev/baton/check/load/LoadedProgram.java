package dev.baton.check.load;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Origin;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Models;
import dev.baton.check.vm.Policy;
import dev.baton.check.vm.Version;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldNode;

/** A program's rewritten classes, of which any number of machines can each load their own copy. */
public final class LoadedProgram implements AutoCloseable {
  /** A machine, and the state in which the program's main thread is about to begin. */
  public record Booted(Machine machine, Version initial) {}

  /** The class or its main method is missing. */
  public static final class NoEntryException extends Exception {
    private static final long serialVersionUID = 1;

    NoEntryException(String message) {
      super(message);
    }
  }

  private static final String MODELS_CLASS = "dev.baton.check.model.thread.Boot";

  /** The JDK's classes and the models are rewritten once for all programs with the same table. */
  private static final Map<ModelTable, Map<String, byte[]>> COMMON = new ConcurrentHashMap<>();

  /** The tests of one run share a class path, so the last program is kept for the next. */
  private static final AtomicReference<@Nullable LoadedProgram> LAST = new AtomicReference<>();

  private final List<List<Path>> classPath;
  private final ClassFiles files;
  private final Linkage linkage;
  private final Map<String, byte[]> common;
  private final Map<String, byte[]> particular = new HashMap<>();
  private String entryClass = "";
  private boolean worthKeeping;

  /** Takes up the last program's classes if it had this class path, and none has changed since. */
  public static LoadedProgram open(List<Path> ownCode, List<Path> libraries) {
    LoadedProgram last = LAST.getAndSet(null);
    if (last != null && last.classPath.equals(List.of(ownCode, libraries))) {
      if (last.files.reopen()) {
        last.worthKeeping = false;
        return last;
      }
      last.files.close();
    }
    return new LoadedProgram(ownCode, libraries);
  }

  private LoadedProgram(List<Path> ownCode, List<Path> libraries) {
    classPath = List.of(List.copyOf(ownCode), List.copyOf(libraries));
    files = new ClassFiles(ownCode, libraries);
    linkage = Linkage.of(files);
    common = COMMON.computeIfAbsent(files.models, _ -> new ConcurrentHashMap<>());
  }

  /** Chooses what the main thread of each machine runs. */
  public void enterAt(String mainClass, List<String> arguments) throws NoEntryException {
    ClassFile file = files.find(mainClass.replace('.', '/'));
    if (file == null || file.origin == null || !file.name().equals(mainClass.replace('.', '/'))) {
      throw new NoEntryException("there is no class " + mainClass + " on the class path");
    }
    byte[] entry = EntryPoint.write(linkage, file, arguments);
    if (entry == null) {
      throw new NoEntryException("class " + mainClass + " has no main method that can be called");
    }
    files.add(file.name() + EntryPoint.SUFFIX, entry);
    entryClass = mainClass + EntryPoint.SUFFIX;
    particular.remove(entryClass); // It holds the arguments.
  }

  public Booted boot(Policy policy) {
    GuestLoader loader = new GuestLoader(this, policy);
    Machine machine = loader.get();
    Version initial =
        machine.boot(
            () -> (Models) loader.instantiate(MODELS_CLASS),
            () -> (Runnable) loader.instantiate(entryClass));
    return new Booted(machine, initial);
  }

  /** Null for a class that is real or missing. */
  synchronized @Nullable Origin originOf(String className) {
    ClassFile file = fileOf(className);
    return file == null ? null : file.origin;
  }

  /** Whether the JDK or the machine has a class that the program sees as it is. */
  synchronized boolean isReal(String className) {
    ClassFile file = files.find(className.replace('.', '/'));
    return file != null && (file.origin == null || Names.isJdk(file.name()));
  }

  synchronized String loadedName(String plainName) {
    return files.loadedBinaryName(plainName.replace('.', '/'));
  }

  /** The rewritten form of a class whose origin is known. */
  synchronized byte @Nullable [] bytesOf(String className) {
    ClassFile file = fileOf(className);
    if (file == null) {
      return null;
    }
    Map<String, byte[]> cache = files.isCommon(file.name()) ? common : particular;
    synchronized (cache) {
      byte[] bytes = cache.get(className);
      if (bytes == null) {
        bytes = Rewriter.rewrite(linkage, file);
        cache.put(className, bytes);
      }
      return bytes;
    }
  }

  synchronized List<FieldInfo> fieldsOf(String className) {
    List<FieldInfo> fields = new ArrayList<>();
    ClassFile file = fileOf(className);
    if (file != null) {
      for (FieldNode field : file.header.fields) {
        fields.add(linkage.describe(file, field));
      }
    }
    return fields;
  }

  synchronized boolean declares(String className, String method, String descriptor) {
    ClassFile file = files.find(Names.unloaded(className));
    return file != null && file.method(method, descriptor) != null;
  }

  synchronized int initializerOf(String className) {
    return linkage.initializers().numberOf(fileOf(className));
  }

  private @Nullable ClassFile fileOf(String className) {
    ClassFile file = files.find(Names.unloaded(className));
    return file != null && files.loadedBinaryName(file.name()).equals(className) ? file : null;
  }

  List<String> providersOf(String serviceName) {
    return files.readEach("META-INF/services/" + serviceName).stream()
        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Says that nothing has gone wrong with these classes, and that no machine uses them any more.
   */
  public void keepForNextCheck() {
    worthKeeping = true;
  }

  @Override
  public void close() {
    files.close();
    if (worthKeeping) {
      LAST.set(this);
    }
  }
}
