// check -- while 2 => verified
// check -- if 2 => assertion
// check --no-spurious-wakeups -- if 2 => assertion
// check --no-spurious-wakeups -- while 1 => deadlock

/** A signalled waiter competes for the lock again, and one condition for both sides loses signals. */
ReentrantLock lock = new ReentrantLock();
int items;

void main(String[] args) {
  Condition notFull = lock.newCondition();
  Condition notEmpty = args[1].equals("2") ? lock.newCondition() : notFull;
  for (int i = 0; i < 2; i++) {
    new Thread(() -> move(0, notFull, notEmpty, args[0])).start();
    new Thread(() -> move(1, notEmpty, notFull, args[0])).start();
  }
}

void move(int from, Condition mine, Condition theirs, String style) {
  while (true) {
    lock.lock();
    while (items != from) {
      mine.awaitUninterruptibly();
      if (style.equals("if")) break;
    }
    assert items == from;
    items = 1 - from;
    theirs.signal();
    lock.unlock();
  }
}
