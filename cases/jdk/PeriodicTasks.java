// check -- overdue => assertion
// check -- delayed => verified
// check -- moves => assertion

/** A task at a fixed rate that is late goes first, and any periodic task may change its thread. */
int runs;
boolean followed;
Thread first;

void main(String[] args) {
  var pool = Executors.newScheduledThreadPool(args[0].equals("moves") ? 2 : 1);
  Runnable task = () -> {
    if (++runs == 1) {
      first = Thread.currentThread();
      if (!args[0].equals("moves")) pool.execute(() -> followed = true);
    } else {
      assert args[0].equals("moves") ? first == Thread.currentThread() : followed;
      runs = 0;
      followed = false;
    }
  };
  if (args[0].equals("delayed")) pool.scheduleWithFixedDelay(task, 0, 1, TimeUnit.MILLISECONDS);
  else pool.scheduleAtFixedRate(task, 0, 1, TimeUnit.MILLISECONDS);
}
