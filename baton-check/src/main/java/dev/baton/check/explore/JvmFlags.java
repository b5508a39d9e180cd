package dev.baton.check.explore;

import java.util.List;
import java.util.stream.Stream;

/** The flags of a JVM that runs the {@link Engine}. */
public final class JvmFlags {
  /** Rewritten code resumes inside constructors, which the bytecode verifier would refuse. */
  private static final List<String> NEEDED =
      List.of(
          "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
          "-XX:-PrintWarnings",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-XX:-DontCompileHugeMethods",
          "-XX:-OmitStackTraceInFastThrow");

  /** Most searches are short, and the optimising compiler is done sooner if it inlines less. */
  private static final List<String> FOR_SPEED =
      List.of(
          "-XX:+UseParallelGC",
          "-XX:FreqInlineSize=120",
          "-XX:InlineSmallCode=1000",
          "-XX:CompileCommand=quiet");

  /**
   * Code that is hot only while a program is compiled and loaded. With no room for it, the
   * optimising compiler leaves it to the quick one, and is free for the search.
   */
  private static final List<String> START_UP_PACKAGES =
      List.of(
          "com/sun/",
          "dev/baton/check/load/",
          "java/io/",
          "java/lang/",
          "java/net/",
          "java/nio/",
          "java/util/zip/",
          "jdk/",
          "org/objectweb/",
          "picocli/",
          "sun/");

  public static final List<String> ALL =
      Stream.of(
              NEEDED.stream(),
              FOR_SPEED.stream(),
              START_UP_PACKAGES.stream()
                  .map(prefix -> "-XX:CompileCommand=MaxNodeLimit," + prefix + "*.*,100"))
          .flatMap(flags -> flags)
          .toList();

  private JvmFlags() {}
}
