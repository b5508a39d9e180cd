package dev.baton.check.explore;

import dev.baton.check.report.Report;
import dev.baton.check.report.Result;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Trace;
import java.util.List;

/** Checks programs, in a JVM that was started with {@link #JVM_FLAGS}. */
public final class Engine {
  /** Rewritten code resumes inside constructors, which the bytecode verifier would refuse. */
  public static final List<String> JVM_FLAGS =
      List.of(
          "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
          "-XX:-PrintWarnings",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-XX:-DontCompileHugeMethods",
          "-XX:-OmitStackTraceInFastThrow",
          "-XX:+UseParallelGC");

  private Engine() {}

  public static Report check(Program program, Options options, Progress progress) {
    return unchecked();
  }

  public static Report replay(Program program, Options options, Schedule schedule) {
    return unchecked();
  }

  private static Report unchecked() {
    String summary = "The search is not built yet.";
    return new Report(
        Result.INCOMPLETE, summary, false, 0, 0, List.of(), List.of(), Trace.NONE, null, null);
  }
}
