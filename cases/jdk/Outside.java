// check -- input => incomplete
// check -- socket => incomplete
// check -- process => incomplete
// check -- native => incomplete
// check -- writer => incomplete

/** What reaches outside the program is never done, and never verified, even if it is caught. */
static native void call();

void main(String[] args) {
  try {
    switch (args[0]) {
      case "input" -> new Scanner(System.in).nextLine();
      case "socket" -> new Socket().close();
      case "process" -> new ProcessBuilder().start();
      case "writer" -> new PrintWriter("").close();
      default -> call();
    }
  } catch (Throwable ignored) {
    IO.println("carries on");
  }
}
