package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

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

  /** The Thread that holds an object's monitor, unless that is the running one; or null. */
  @Nullable Object otherHolderOf(Object monitor);

  /** The name that the program gave a thread, or the empty string. */
  String givenName(Object thread);
}
