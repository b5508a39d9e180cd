// check => exception

/** A thread that has interrupted its joiner has still to end, so the join may throw. */
void main() throws Exception {
  Thread.ofPlatform().start(Thread.currentThread()::interrupt).join();
}
