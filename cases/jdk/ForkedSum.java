// check -- 1 joins => verified
// check -- 2 joins => verified
// check -- 2 tallies => race
// check -- 1 blocks => deadlock
// check -- 2 blocks => verified

/** Joining lets a small pool go on; waiting in any other way uses a worker up. */
int tally;

class Sum extends RecursiveTask<Integer> {
  final int size;
  final String style;
  final Semaphore done = new Semaphore(0);

  Sum(int size, String style) {
    this.size = size;
    this.style = style;
  }

  @Override
  protected Integer compute() {
    if (size == 1) {
      if (style.equals("tallies")) tally++;
      done.release();
      return 1;
    }
    Sum one = new Sum(1, style);
    one.fork();
    if (style.equals("blocks")) one.done.acquireUninterruptibly();
    return new Sum(size - 1, style).compute() + one.join();
  }
}

void main(String[] args) {
  try (ForkJoinPool pool = new ForkJoinPool(Integer.parseInt(args[0]))) {
    Sum sum = new Sum(3, args[1]);
    pool.execute(sum);
    assert sum.join() == 3;
  }
}
