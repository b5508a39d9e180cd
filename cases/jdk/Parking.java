// check -- while => verified
// check -- if => assertion
// check --no-spurious-wakeups -- if => verified

/** An early unpark is kept, and a park may return without one. */
volatile boolean ready;

void main(String[] args) {
  Thread main = Thread.currentThread();
  new Thread(() -> {
    ready = true;
    LockSupport.unpark(main);
  }).start();
  do LockSupport.park();
  while (!ready && args[0].equals("while"));
  assert ready;
}
