// check => assertion

/** A concurrent map can hold a key and still say that it is empty. */
void main() {
  Map<String, Integer> map = new ConcurrentHashMap<>();
  new Thread(() -> map.put("k", 1)).start();
  assert !(map.containsKey("k") && map.isEmpty());
}
