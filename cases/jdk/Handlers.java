// check -- handled => verified
// check -- unhandled => exception

/** A throwable is a fault unless the program has a handler for it. */
Throwable caught;

void main(String[] args) throws Exception {
  Thread worker = new Thread() {
    @Override
    public void run() {
      throw new IllegalStateException();
    }
  };
  if (args[0].equals("handled")) worker.setUncaughtExceptionHandler((_, e) -> caught = e);
  worker.start();
  worker.join();
  assert caught instanceof IllegalStateException;
}
