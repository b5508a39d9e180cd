package dev.baton.check.vm;

import java.util.Set;
import java.util.TreeSet;

/**
 * One thread's standing with the resources that marks name. Immutable.
 *
 * @param open requested and not yet granted
 * @param inLine those of the open ones that have their place in line
 * @param critical the critical marks at which the thread stands
 */
record Requests(Set<String> open, Set<String> inLine, Set<String> critical) {
  static final Requests NONE = new Requests(Set.of(), Set.of(), Set.of());

  Requests request(String resource) {
    return new Requests(with(open, resource), inLine, critical);
  }

  Requests joinLines() {
    return new Requests(open, open, critical);
  }

  Requests grant(String resource) {
    return new Requests(without(open, resource), without(inLine, resource), critical);
  }

  Requests enter(String resource) {
    return new Requests(open, inLine, with(critical, resource));
  }

  Requests leave() {
    return critical.isEmpty() ? this : new Requests(open, inLine, Set.of());
  }

  long hash() {
    return hash(open, 1) + hash(inLine, 2) + hash(critical, 3);
  }

  private static long hash(Set<String> names, int role) {
    long sum = 0;
    if (!names.isEmpty()) {
      for (String name : names) {
        sum += Hash.mix(Hash.of(name), role);
      }
    }
    return sum;
  }

  private static Set<String> with(Set<String> names, String name) {
    Set<String> more = new TreeSet<>(names);
    more.add(name);
    return more;
  }

  private static Set<String> without(Set<String> names, String name) {
    if (!names.contains(name)) {
      return names;
    }
    Set<String> fewer = new TreeSet<>(names);
    fewer.remove(name);
    return fewer;
  }
}
