package dev.baton.check.spin;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * A statement in both languages. In Promela each shared access is a step of its own, and {@code me}
 * is the number of the thread.
 */
record Code(String java, String promela) {
  static final Code NOTHING = new Code("", "skip");
  static final Code REQUEST = new Code("Spec.request();", "open[me] = true");
  static final Code MAY_HALT = new Code("Spec.mayHalt();", "if :: skip :: goto halted fi");
  static final Code CRITICAL =
      new Code(
          "Spec.critical();",
          "atomic { open[me] = false; inside++; assert(inside == 1) }; inside--");

  /** A shared variable. The even ones are volatile fields, and the odd ones atomics. */
  record Variable(int number) {
    Code set(int value) {
      String java = number % 2 == 0 ? "v%d = %d;" : "v%d.set(%d);";
      return new Code(java.formatted(number, value), "v[%d] = %d".formatted(number, value));
    }

    Test is(int value) {
      String java = number % 2 == 0 ? "v%d == %d" : "v%d.get() == %d";
      return new Test(java.formatted(number, value), "v[%d] == %d".formatted(number, value));
    }

    Test isNot(int value) {
      Test equal = is(value);
      return new Test(equal.java.replace("==", "!="), equal.promela.replace("==", "!="));
    }

    /** Spins until it has changed an atomic from zero to one. */
    Code testAndSet() {
      return new Code(
          "while (v%d.getAndSet(1) != 0) {}".formatted(number),
          "do :: atomic { v[%1$d] == 0 -> v[%1$d] = 1 }; break :: atomic { v[%1$d] != 0 -> v[%1$d] = 1 } od"
              .formatted(number));
    }
  }

  /** A condition that reads one variable once. */
  record Test(String java, String promela) {}

  static Code all(Code... parts) {
    return new Code(
        Stream.of(parts).map(Code::java).filter(java -> !java.isEmpty()).collect(joining("\n")),
        Stream.of(parts).map(Code::promela).collect(joining(";\n")));
  }

  static Code when(Test test, Code body) {
    return new Code(
        "if (%s) {\n%s\n}".formatted(test.java, body.java),
        "if :: %s -> %s :: else -> skip fi".formatted(test.promela, body.promela));
  }

  /** Repeats while all the tests hold, taking them one by one from the left. */
  static Code whileAll(List<Test> tests, Code body) {
    String turn = body.promela;
    for (Test test : tests.reversed()) {
      turn = "if :: %s -> %s :: else -> break fi".formatted(test.promela, turn);
    }
    String condition = tests.stream().map(Test::java).collect(joining(" && "));
    return new Code("while (%s) {\n%s\n}".formatted(condition, body.java), "do :: " + turn + " od");
  }

  static Code forever(Code body) {
    return new Code("while (true) {\n" + body.java + "\n}", "do :: " + body.promela + " od");
  }

  static Code either(Code one, Code other) {
    return new Code(
        "if (Spec.choose(2) == 0) {\n%s\n} else {\n%s\n}".formatted(one.java, other.java),
        "if :: skip; %s :: skip; %s fi".formatted(one.promela, other.promela));
  }

  static Code check(Test test) {
    return new Code("assert " + test.java + ";", "assert(" + test.promela + ")");
  }

  static Code locked(int lock, Code body) {
    return new Code(
        "synchronized (lock%d) {\n%s\n}".formatted(lock, body.java),
        "lock(%1$d); %2$s; held[%1$d] = false".formatted(lock, body.promela));
  }

  static Code await(int lock) {
    return new Code("lock" + lock + ".wait();", "await(" + lock + ")");
  }

  static Code wakeOne(int lock) {
    return new Code("lock" + lock + ".notify();", "notify(" + lock + ")");
  }

  static Code wakeAll(int lock) {
    return new Code("lock" + lock + ".notifyAll();", "waiting[" + lock + "] = 0");
  }

  static Code acquire(int semaphore) {
    return new Code("semaphore" + semaphore + ".acquire();", "acquire(" + semaphore + ")");
  }

  static Code release(int semaphore) {
    return new Code("semaphore" + semaphore + ".release();", "release(" + semaphore + ")");
  }
}
