// check -- registers => assertion
// check --terminates -- inc => verified
// run -- inc

import static dev.baton.process.Processes.parfor;

// Crane's lecture, slides 52, 62 and 63. Two increments add two only if each is one instruction.

final AtomicInteger n = new AtomicInteger();

void main(String[] args) throws Exception {
  boolean oneInstruction = List.of(args).contains("inc");
  parfor(0, 2, _ -> {
    if (oneInstruction) {
      n.incrementAndGet();
    } else {
      int register = n.get();
      n.set(register + 1);
    }
  });
  IO.println("n = " + n.get());
  assert n.get() == 2;
}
