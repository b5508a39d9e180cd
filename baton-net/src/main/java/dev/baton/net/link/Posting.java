package dev.baton.net.link;

import org.jspecify.annotations.Nullable;

/** A one-way invocation on its way to another node. */
public interface Posting {
  String operation();

  byte[] argument();

  /** A copy of the argument, for the report that it is unconfirmed. */
  @Nullable Object decodeArgument();

  /** Called once. Runs the program's code only for an answer that is neither returned nor lost. */
  void served(Answer answer);
}
