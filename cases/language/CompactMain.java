// check => assertion

/** A compact source file, whose fields belong to an object that the launcher makes. */
volatile int seen;

void main() throws Exception {
  Thread other = Thread.startVirtualThread(() -> seen++);
  seen++;
  other.join();
  IO.println("seen " + seen);
  assert seen == 2;
}
