// check -- queue check => exception
// check -- queue poll => verified
// check -- deque check => exception
// check -- sorted check => exception
// check -- sorted poll => verified
// check -- list check => exception

/** A concurrent collection makes each call atomic, not a test and the call after it. */
void main(String[] args) {
  Queue<Integer> queue = args[0].equals("deque") ? new ConcurrentLinkedDeque<>() : new ConcurrentLinkedQueue<>();
  NavigableSet<Integer> sorted = new ConcurrentSkipListSet<>();
  List<Integer> list = new CopyOnWriteArrayList<>();
  Collection<Integer> chosen = args[0].equals("sorted") ? sorted : args[0].equals("list") ? list : queue;
  chosen.add(1);
  Runnable take = () -> {
    if (args[1].equals("poll")) IO.println(chosen == sorted ? sorted.pollFirst() : queue.poll());
    else if (!chosen.isEmpty()) IO.println(chosen == sorted ? sorted.first() + "" + sorted.pollFirst().intValue() : chosen == list ? list.remove(0) : queue.remove());
  };
  new Thread(take).start();
  take.run();
}
