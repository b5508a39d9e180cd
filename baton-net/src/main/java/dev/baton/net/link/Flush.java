package dev.baton.net.link;

import dev.baton.sync.Single;

/** A mark in a link's queue, which someone waits on until the messages before it are heard. */
public final class Flush {
  private final Single<Boolean> heard = new Single<>();
  private volatile boolean abandoned;

  /** Set to true when those messages are heard, or to false when the link is lost first. */
  public Single<Boolean> heard() {
    return heard;
  }

  /** Nobody waits any longer, so the mark may be dropped. */
  public void abandon() {
    abandoned = true;
  }

  public boolean isAbandoned() {
    return abandoned;
  }
}
