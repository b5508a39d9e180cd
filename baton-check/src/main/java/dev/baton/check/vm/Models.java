package dev.baton.check.vm;

/** What the machine asks of the models. A rewritten class implements it. */
public interface Models {
  /** Makes a Thread object for the main thread, or for testing predicates. */
  Object newThread(String name);

  Object newContext();

  /** Wraps the program's entry point as the main thread's whole life. */
  Runnable mainBody(Runnable entry);

  /** The number of invariants and leads-to properties in the current state. */
  int predicates();

  /** Tests one of them, and reports to the machine. */
  void testPredicate(int index);

  /** The name that the program gave a thread, or the empty string. */
  String givenName(Object thread);
}
