package dev.baton.cli;

import dev.baton.cli.program.ClassFolder;
import dev.baton.cli.program.Compiled;
import dev.baton.cli.program.MainMethod;
import dev.baton.cli.program.ProgramLoader;
import dev.baton.process.Waits;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    customSynopsis = "baton run [OPTIONS] FILE.java|CLASS [-- ARGS]",
    description = {
      "Runs a program once, with assertions on.",
      "If all its threads wait for good on Baton's constructs, says who waits for what."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The program ended. If it calls System.exit, that status is passed on.",
      "1:Its main method threw, or it hung.",
      "2:Usage or compile error."
    })
final class RunCommand implements Callable<Integer> {
  private static final Duration LOOK_PERIOD = Duration.ofMillis(500);

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ProgramOptions program = new ProgramOptions();
  private volatile boolean threw;

  @Override
  public Integer call() throws InterruptedException {
    Compiled compiled = program.prepare(note -> Baton.say(spec.commandLine(), note));
    ClassFolder classes = new ClassFolder(compiled);
    ClassLoader loader = ProgramLoader.forRun(classes.classPath());
    MainMethod main = new MainMethod(compiled.mainClass(), loader);
    Thread first = Thread.ofPlatform().name("main").daemon(false).unstarted(() -> call(main));
    first.setContextClassLoader(loader);
    ProgramThreads threads = new ProgramThreads();
    first.start();
    for (List<Thread> alive = List.of(first); !alive.isEmpty(); alive = threads.nonDaemons()) {
      while (!alive.getFirst().join(LOOK_PERIOD)) {
        if (alive.getFirst().getState() == Thread.State.WAITING && threads.areStuck()) {
          Baton.say(spec.commandLine(), "deadlock: every thread waits for good.\n" + Waits.dump());
          return ExitCode.FAULT;
        }
      }
    }
    return threw ? ExitCode.FAULT : ExitCode.OK;
  }

  private void call(MainMethod main) {
    try {
      main.call(program.arguments);
    } catch (Throwable failure) {
      threw = true;
      dropOurFrames(failure);
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
  }

  private static void dropOurFrames(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    int end = 0;
    while (end < frames.length && !frames[end].getClassName().equals(MainMethod.class.getName())) {
      end++;
    }
    while (end > 0 && end < frames.length && frames[end - 1].getModuleName() != null) {
      end--;
    }
    failure.setStackTrace(Arrays.copyOf(frames, end));
  }
}
