// check => deadlock

/** A worker that runs a class's lambda waits for the initialiser, which waits for the worker. */
static class Table {
  static final int SUM = IntStream.range(0, 2).parallel().map(n -> n + 1).sum();
}

void main() {
  IO.println(Table.SUM);
}
