package dev.baton.check.generated;

import java.util.List;

/**
 * A statement of a generated thread, which has a number {@code r} and a reference {@code box}.
 *
 * @param target which variable, lock or thread
 * @param body for the kinds that have one
 */
record Statement(Kind kind, int target, int value, List<Statement> body) {
  /** Each kind with its Java; T is the target, V the value and B the body. */
  enum Kind {
    READ("r = r * 3 + plainT;"),
    WRITE("plainT = V;"),
    READ_CELL("r = r * 3 + cells[T];"),
    WRITE_CELL("cells[T] = V;"),
    READ_VOLATILE("r = r * 3 + flagT;"),
    WRITE_VOLATILE("flagT = V;"),
    SPIN("while (flagT == 0) {}"),
    ADD("r = r * 3 + counter.getAndAdd(V);"),
    NEW_BOX("box = new Box();"),
    PUBLISH("published = box;"),
    WITHDRAW("published = null;"),
    FETCH("box = published;"),
    READ_BOX("if (box != null) r = r * 3 + box.value;"),
    WRITE_BOX("if (box != null) box.value = V;"),
    SYNCHRONIZED("synchronized (monitorT) { B }"),
    AWAIT("while (readyT == 0) monitorT.wait();"),
    NOTIFY("readyT = 1; monitorT.notify();"),
    NOTIFY_ALL("readyT = 1; monitorT.notifyAll();"),
    LOCKED("lock.lock(); try { B } finally { lock.unlock(); }"),
    TRY_LOCKED("if (lock.tryLock()) try { B } finally { lock.unlock(); } else r = r * 3 + 2;"),
    JOIN("threads[T].join();"),
    IS_ALIVE("r = r * 3 + (threads[T].isAlive() ? 1 : 0);"),
    INTERRUPT("threads[T].interrupt();"),
    INTERRUPTED("r = r * 3 + (Thread.interrupted() ? 1 : 0);"),
    IF("if (r % 3 == V) { B }"),
    ASSERT("assert r % 3 != V;");

    private final String java;

    Kind(String java) {
      this.java = java;
    }
  }

  String toJava() {
    return kind.java
        .replaceAll("T\\b", String.valueOf(target))
        .replaceAll("\\bV\\b", String.valueOf(value))
        .replaceAll("\\bB\\b", toJava(body));
  }

  static String toJava(List<Statement> statements) {
    return String.join("\n", statements.stream().map(Statement::toJava).toList());
  }
}
