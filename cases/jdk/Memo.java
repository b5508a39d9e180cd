// check -- compute => verified
// check -- put => assertion
// check -- plain => race

/** computeIfAbsent runs its function once; putIfAbsent's argument is made by everyone. */
void main(String[] args) throws Exception {
  Map<String, Integer> memo = args[0].equals("plain") ? new HashMap<>() : new ConcurrentHashMap<>();
  AtomicInteger calls = new AtomicInteger();
  Runnable ask = () -> {
    if (args[0].equals("put")) memo.putIfAbsent("k", calls.incrementAndGet());
    else memo.computeIfAbsent("k", _ -> calls.incrementAndGet());
  };
  Thread other = Thread.ofPlatform().start(ask);
  ask.run();
  other.join();
  assert calls.get() == 1;
}
