package dev.baton.cli.program;

import dev.baton.check.source.SourceText;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.lang.model.SourceVersion;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A source file that may be in any encoding and have any name. It is read when first needed. */
final class SourceFile extends SimpleJavaFileObject {
  private final Path path;
  private final String packageName;
  private final @Nullable Charset legacyEncoding;
  private @Nullable SourceText content;

  SourceFile(Path path, String packageName, @Nullable Charset legacyEncoding) {
    super(nameForCompiler(path), Kind.SOURCE);
    this.path = path;
    this.packageName = packageName;
    this.legacyEncoding = legacyEncoding;
  }

  /** A compact source file's class is named after the file, so that must be an identifier. */
  private static URI nameForCompiler(Path path) {
    return path.toAbsolutePath().resolveSibling(identifier(path) + ".java").toUri();
  }

  private static String identifier(Path path) {
    String stem = path.getFileName().toString().replaceFirst("(?i)\\.java$", "");
    String name = stem.replaceAll("\\P{javaJavaIdentifierPart}|\\p{javaIdentifierIgnorable}", "_");
    return SourceVersion.isName(name) ? name : "_" + name + "_";
  }

  String fileName() {
    return path.getFileName().toString();
  }

  String simpleClassName() {
    return identifier(path);
  }

  String className() {
    return (packageName.isEmpty() ? "" : packageName + ".") + simpleClassName();
  }

  boolean wasRead() {
    return content != null;
  }

  SourceText content() {
    if (content == null) {
      try {
        content = SourceText.decode(Files.readAllBytes(path), legacyEncoding);
      } catch (IOException e) {
        throw UsageException.cannot("read", path, e);
      }
    }
    return content;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return content().text();
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}
