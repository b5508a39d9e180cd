// check -- locked => verified
// check -- bare => race

/** A weak map is an ordinary unsynchronized map. */
void main(String[] args) {
  Map<Object, Integer> plain = new WeakHashMap<>();
  Map<Object, Integer> cache = args[0].equals("locked") ? Collections.synchronizedMap(plain) : plain;
  new Thread(() -> cache.put("a", 1)).start();
  cache.put("b", 2);
  assert new WeakReference<>(cache).get() == cache;
}
