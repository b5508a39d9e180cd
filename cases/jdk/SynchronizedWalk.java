// check -- locked => verified
// check -- bare => race

/** A synchronized list's iterator is not synchronized. */
void main(String[] args) {
  List<Integer> list = Collections.synchronizedList(new ArrayList<>(List.of(1)));
  new Thread(() -> list.add(2)).start();
  synchronized (args[0].equals("locked") ? list : new Object()) {
    for (int item : list) IO.println(item);
  }
}
