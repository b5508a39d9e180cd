package dev.baton.cli.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.attribute.SourceFileAttribute;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Shows the compiler the sources round the main file, and keeps the classes that it writes. */
final class ProgramFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  final Map<String, byte[]> classes = new LinkedHashMap<>();
  final Map<String, SourceFile> sourceOfClass = new LinkedHashMap<>();

  private final Path mainFile;
  private final BiFunction<Path, String, SourceFile> sourceInPackage;
  private String mainPackage = "";

  ProgramFiles(
      StandardJavaFileManager files,
      Path mainFile,
      BiFunction<Path, String, SourceFile> sourceInPackage) {
    super(files);
    this.mainFile = mainFile;
    this.sourceInPackage = sourceInPackage;
  }

  void setMainPackage(String name) {
    mainPackage = name;
  }

  /** The main file's folder holds its package, whatever the folder is called. */
  private Path folderOf(String packageName) {
    Path folder = mainFile.resolveSibling("");
    if (packageName.equals(mainPackage)) {
      return folder;
    }
    Path absolute = folder.toAbsolutePath().normalize();
    Path packagePath = Path.of(mainPackage.replace('.', '/'));
    if (!mainPackage.isEmpty() && absolute.endsWith(packagePath)) {
      folder = folder.resolve("../".repeat(packagePath.getNameCount())).normalize();
    }
    return folder.resolve(packageName.replace('.', '/'));
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    Path folder = folderOf(packageName);
    if (kinds.contains(Kind.SOURCE) && Files.isDirectory(folder) && Files.isReadable(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.java")) {
        for (Path file : files) {
          SourceFile source = sourceInPackage.apply(file, packageName);
          if (!file.equals(mainFile)
              && source.fileName().equals(source.simpleClassName() + ".java")) {
            found.add(source);
          }
        }
      }
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof SourceFile source
        ? source.className()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SourceFile
        ? location == StandardLocation.SOURCE_PATH
        : super.contains(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject sibling) {
    SourceFile source = (SourceFile) sibling;
    sourceOfClass.put(className, source);
    return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(className, withTrueFileName(toByteArray(), source));
          }
        };
      }
    };
  }

  /** Traces and debuggers need the file's own name, not the one that the compiler was told. */
  private static byte[] withTrueFileName(byte[] compiled, SourceFile source) {
    if (source.fileName().equals(source.simpleClassName() + ".java")) {
      return compiled;
    }
    ClassFile format = ClassFile.of();
    return format.transformClass(
        format.parse(compiled),
        ClassTransform.dropping(SourceFileAttribute.class::isInstance)
            .andThen(
                ClassTransform.endHandler(
                    builder -> builder.with(SourceFileAttribute.of(source.fileName())))));
  }
}
