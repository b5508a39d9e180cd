package dev.baton.proof.guest;

import dev.baton.check.model.proof.Ghost;
import dev.baton.proof.script.Form;
import dev.baton.proof.script.Op;
import dev.baton.proof.script.Script;
import dev.baton.spec.Spec;
import dev.baton.sync.Atomic;
import java.util.Arrays;

/** Runs a script before some judges. If there are none, its history is its outcome. */
public final class Driver {
  private final Subject subject;
  private final Thread[] threads;

  /** Each process's part of the history, once it has ended. */
  private final String[] records;

  private Driver(Subject subject, int processes) {
    this.subject = subject;
    this.threads = new Thread[processes];
    this.records = new String[processes];
  }

  /**
   * Takes the classes to initialise, a construct, its parameter, a script, and then in any number
   * of pieces the judges' automata, with a line each.
   */
  public static void main(String[] arguments) throws Exception {
    prepare(arguments[0]);
    String automata = String.join("", Arrays.copyOfRange(arguments, 4, arguments.length));
    Ghost.appoint(automata.isEmpty() ? new String[0] : automata.split("\n"));
    Script script = Script.parse(arguments[3]);
    Subject subject = Subject.create(arguments[1], arguments[2]);
    Spec.outcome(new Driver(subject, script.processes().length).run(script));
  }

  /** Does first what would otherwise make states differ in who had done it. */
  static void prepare(String classes) throws ClassNotFoundException {
    if (!classes.isEmpty()) {
      Thread.currentThread().threadId();
      for (String name : classes.split(" ")) {
        Class.forName(name);
      }
    }
  }

  private String run(Script script) throws InterruptedException {
    String after = script.after();
    String history = perform(Script.BEFORE, script.before());
    for (int i = 0; i < threads.length; i++) {
      int process = i;
      char name = Script.nameOf(i);
      String calls = script.processes()[i];
      threads[i] =
          Thread.ofVirtual()
              .name(String.valueOf(name))
              .unstarted(() -> records[process] = perform(name, calls));
    }
    for (Thread thread : threads) {
      thread.start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    return (history + String.join("", records) + perform(Script.AFTER, after)).strip();
  }

  private String perform(char process, String calls) {
    String record = "";
    for (int i = 0, count = Op.count(calls); i < count; i++) {
      int seen = Ghost.call(process);
      String answer = answer(Op.parse(process, calls, i));
      Ghost.returned(process, answer);
      if (Ghost.records()) {
        record += " " + process + i + "=" + answer + "@" + Integer.toHexString(seen);
      }
    }
    return record;
  }

  private String answer(Op op) {
    if (op.verb().equals("interrupt")) {
      threads[op.process()].interrupt();
      return Op.OK;
    }
    if (op.verb().equals("interrupted")) {
      return Op.answer(Thread.interrupted());
    }
    return op.form() == Form.BARRED ? new Atomic().call(() -> attempt(op)) : attempt(op);
  }

  private String attempt(Op op) {
    try {
      return subject.perform(op);
    } catch (InterruptedException e) {
      return Op.INTERRUPTED;
    } catch (ArithmeticException fromBodyOrGuard) {
      return Op.THREW;
    } catch (IllegalStateException misuse) {
      return Op.REFUSED;
    }
  }
}
