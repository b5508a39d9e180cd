// check -- returns => verified
// check -- exits => race
// check -- hook-exits => deadlock

/** A shutdown hook runs after the last thread, or beside the others if one exits. */
int saved;

void main(String[] args) {
  Runtime.getRuntime().addShutdownHook(new Thread(() -> {
    IO.println(saved);
    if (args[0].equals("hook-exits")) System.exit(0);
  }));
  new Thread(() -> saved++).start();
  if (args[0].equals("exits")) System.exit(0);
}
