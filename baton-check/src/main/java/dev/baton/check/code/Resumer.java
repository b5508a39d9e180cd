package dev.baton.check.code;

import org.jspecify.annotations.Nullable;

/** Calls the methods of one rewritten class, whatever their access and with blank arguments. */
public interface Resumer {
  /** The static method, added to each class, that does the calling. */
  String DISPATCHER = "$resume";

  /** The index of the class's static initialiser. */
  int INITIALIZER = -1;

  /** Returns the method's result, boxed; a constructor's is its receiver. */
  @Nullable Object call(int index, @Nullable Object receiver) throws Throwable;
}
