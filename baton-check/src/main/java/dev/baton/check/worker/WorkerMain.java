package dev.baton.check.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.InvalidProgramException;
import dev.baton.check.explore.Program;
import dev.baton.check.explore.Rehearsal;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Trace;
import dev.baton.check.source.Sources;
import dev.baton.check.worker.Wire.Reply;
import dev.baton.check.worker.Wire.Request;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The JVM that runs the engine for another. It ends as soon as its standard input does. */
final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    PrintStream replies = System.out;
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    System.setIn(InputStream.nullInputStream());
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    Thread.ofPlatform().daemon().start(() -> listen(input, requests));
    try {
      while (true) {
        replies.println(Wire.encode(answer(Wire.decode(requests.take(), Request.class))));
        replies.flush();
      }
    } catch (RuntimeException | Error failure) {
      failure.printStackTrace(replies);
      replies.flush();
      Runtime.getRuntime().halt(1);
    }
  }

  private static void listen(BufferedReader input, BlockingQueue<String> requests) {
    try {
      input.lines().forEach(requests::add);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static Reply answer(Request request) {
    Question question = request.question();
    Program program = question.program();
    System.getProperties().keySet().removeIf(name -> Question.isPassedOn(name.toString()));
    System.getProperties().putAll(question.properties());
    try {
      Schedule schedule = request.schedule();
      if (schedule != null) {
        Rehearsal.perform(program, schedule);
        return new Reply(null, "");
      }
      Report report = Engine.check(program, question.options(), (_, _) -> true);
      List<Path> near = new ArrayList<>(program.ownCode());
      near.add(Path.of(""));
      return new Reply(
          Answer.of(withoutOurFrames(report), new Sources(Map.of(), Sources.rootsNear(near))), "");
    } catch (InvalidProgramException e) {
      return new Reply(null, String.valueOf(e.getMessage()));
    }
  }

  /** The calls by which Baton reaches a test or a lambda tell its author nothing. */
  private static Report withoutOurFrames(Report report) {
    Trace trace = report.trace();
    List<Location> stack =
        trace.stack().stream()
            .filter(at -> !at.className().matches("dev\\.baton\\.(junit|check\\.worker)\\..*"))
            .toList();
    return new Report(
        report.result(),
        report.summary(),
        report.limitReached(),
        report.states(),
        report.transitions(),
        report.assumptions(),
        report.outcomes(),
        new Trace(trace.threads(), trace.steps(), trace.cycleStart(), trace.waits(), stack),
        report.schedule(),
        report.diagram());
  }
}
