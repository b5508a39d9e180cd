// check -- map => race
// check -- deque => race
// check -- builder => race
// check -- ordered-get => race
// check -- get => verified

/** The JDK's plain objects race, and a get from a map in access order is a write. */
void main(String[] args) {
  Map<Integer, Integer> map = new LinkedHashMap<>(4, 1, args[0].equals("ordered-get"));
  map.putAll(Map.of(0, 0, 1, 1));
  Deque<Integer> deque = new ArrayDeque<>();
  StringBuilder builder = new StringBuilder();
  for (int key : List.of(0, 1)) {
    new Thread(() -> IO.println(switch (args[0]) {
      case "map" -> map.put(key + 2, 0);
      case "deque" -> deque.add(key);
      case "builder" -> builder.append(key).length();
      default -> map.get(key);
    })).start();
  }
}
