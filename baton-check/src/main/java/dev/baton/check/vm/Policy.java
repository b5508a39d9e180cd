package dev.baton.check.vm;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the search has learnt about where the program needs switch points. It only grows, and states
 * found before it last grew do not count. The machines of one search share it.
 */
public final class Policy {
  private static final String WATCH = "watch ";
  private static final String SWITCH = "switch ";
  private static final String FEATURE = "feature ";

  private final Set<String> settings = ConcurrentHashMap.newKeySet();
  private volatile boolean frozen;

  public Policy(Collection<String> known) {
    settings.addAll(known);
  }

  public List<String> settings() {
    return settings.stream().sorted().toList();
  }

  /** A number that changes whenever something is learnt. */
  public int version() {
    return settings.size();
  }

  /** While frozen, as in a replay, nothing is learnt. */
  public void setFrozen(boolean frozen) {
    this.frozen = frozen;
  }

  public boolean isFrozen() {
    return frozen;
  }

  public boolean has(Feature feature) {
    return settings.contains(FEATURE + feature);
  }

  boolean watches(String variable) {
    return settings.contains(WATCH + variable);
  }

  boolean promotes(String variableOrSite) {
    return settings.contains(SWITCH + variableOrSite);
  }

  boolean notice(Feature feature) {
    return learn(FEATURE + feature);
  }

  boolean watch(String variable) {
    return learn(WATCH + variable);
  }

  boolean promote(String variableOrSite) {
    return learn(SWITCH + variableOrSite);
  }

  /** Returns false if frozen. */
  private boolean learn(String setting) {
    if (!frozen) {
      settings.add(setting);
    }
    return !frozen;
  }
}
