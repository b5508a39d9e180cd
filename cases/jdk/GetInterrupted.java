// check -- task => exception
// check -- stage => exception

/** The same for a future: its task's last act and its completion are two things. */
void main(String[] args) throws Exception {
  Thread main = Thread.currentThread();
  Future<?> future = args[0].equals("stage")
      ? CompletableFuture.runAsync(main::interrupt)
      : Executors.newVirtualThreadPerTaskExecutor().submit(main::interrupt);
  future.get();
}
