// check -- virtual => assertion
// check -- ended => incomplete

/** Calling run does nothing on a virtual thread, and runs an ended platform thread's task again. */
int runs;

void main(String[] args) throws Exception {
  Thread.Builder builder = args[0].equals("virtual") ? Thread.ofVirtual() : Thread.ofPlatform();
  Thread thread = builder.unstarted(() -> runs++);
  if (args[0].equals("ended")) {
    thread.start();
    thread.join();
  }
  thread.run();
  assert runs == 1;
}
