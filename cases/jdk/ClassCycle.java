// check -- threads => deadlock
// check -- alone => verified

/** Two classes whose initialisers need each other deadlock only when two threads begin them. */
static class Left {
  static final Object VALUE = List.of(String.valueOf(Right.VALUE));
}

static class Right {
  static final Object VALUE = List.of(String.valueOf(Left.VALUE));
}

void main(String[] args) {
  if (args[0].equals("threads")) new Thread(() -> IO.println(Left.VALUE)).start();
  IO.println(Right.VALUE);
}
