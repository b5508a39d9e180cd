// check -- none => verified
// check -- never-shut-down => deadlock
// check -- waits-for-its-own-queue => deadlock
// check -- late-task => exception
// check -- trusts-timeout => assertion
// check -- task-dies => exception
// check -- task-asserts => assertion

/** The usual mistakes with a pool of one thread. */
void main(String[] args) throws Exception {
  ExecutorService pool = Executors.newFixedThreadPool(1);
  switch (args[0]) {
    case "waits-for-its-own-queue" -> pool.submit(() -> pool.submit(() -> 1).get()).get();
    case "late-task" -> new Thread(() -> pool.execute(() -> {})).start();
    case "task-dies" -> pool.execute(() -> Integer.parseInt("one"));
    case "task-asserts" -> pool.submit(() -> { assert false; });
    default -> pool.submit(() -> Integer.parseInt("one"));
  }
  if (!args[0].equals("never-shut-down")) pool.shutdown();
  assert pool.awaitTermination(1, TimeUnit.MINUTES) || !args[0].equals("trusts-timeout");
}
