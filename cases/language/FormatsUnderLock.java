// check -- printf => deadlock
// check -- println => verified

/** Unlike println, printf holds the stream's lock while it asks its arguments for their text. */
void main(String[] args) {
  new Thread(this::report).start();
  if (args[0].equals("printf")) System.out.printf("%s%n", this);
  else System.out.println(this);
}

synchronized void report() {
  System.out.println("reporting");
}

@Override
public synchronized String toString() {
  return "an account";
}
