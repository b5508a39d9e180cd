// check => verified
// check --no-reduction => verified
// run

import java.util.ArrayList;
import java.util.List;
import java.util.function.*;

/** Every volatile read is a pause, and each expression must come out as if there were none. */
public class PausesEverywhere {
  static volatile int one = 1;
  static final List<String> log = new ArrayList<>();

  static int p(int value) { return value * one * one; }
  static long p(long value) { return value * one * one; }
  static double p(double value) { return value * one * one; }
  static float p(float value) { return value * one * one; }
  static <T> T p(T value) { return one + one == 2 ? value : null; }

  static class Base {
    final long first;
    Base(long first, String tag) { log.add(p(tag)); this.first = p(first); }
    int size() { return p(1); }
  }

  static class Derived extends Base implements Greeter {
    final double second = p(2.5);
    Derived(int n) {
      int early = p(n) + 1;
      super(p(early) + p(10L), new StringBuilder(p("a")).append(p('b')).toString());
    }
    @Override int size() { return super.size() + p(2); }
    public String name() { return p("derived"); }
    class Inner { long sum = p(first) + (long) second; }
  }

  interface Greeter {
    String name();
    default String greet() { return prefix() + p(name()) + secret(); }
    static String prefix() { return p("hello "); }
    private String secret() { return p("!"); }
  }

  sealed interface Shape {}
  record Circle(double radius) implements Shape {}
  record Pair(Shape left, Shape right, int weight) implements Shape {}
  enum Marker implements Shape { NONE, SOME }
  enum Op {
    ADD { int apply(int a, int b) { return p(a) + b; } };
    abstract int apply(int a, int b);
  }

  static class Failure extends RuntimeException {
    Failure(int code) { super("code " + p(code), new IllegalStateException(p("cause"))); }
  }

  static String describe(Object value) {
    return switch (value) {
      case null -> "null";
      case Marker.NONE -> "none";
      case Circle(double r) when p(r) > 1 -> "big";
      case Circle _ -> "small";
      case Pair(Circle c, var other, int w) -> describe(c) + describe(other) + p(w);
      case Integer i when i > p(0) -> "positive";
      case int[] cells -> "cells" + cells.length;
      default -> "other";
    };
  }

  static int unwinds(int depth) {
    try {
      if (depth == 0) throw new Failure(p(7));
      return unwinds(depth - 1) + 1;
    } finally {
      log.add("f" + p(depth));
    }
  }

  static synchronized long factorial(int n) { return n == 0 ? p(1L) : p(n) * factorial(p(n) - 1); }

  public static void main(String[] args) throws Exception {
    assert 1L + p(2) * p(3.0) + p(4f) - p(5L) == 6.0;
    Derived derived = new Derived(p(4));
    assert derived.first == 15 && derived.second == 2.5 && derived.size() == 3;
    assert derived.new Inner().sum == 17 && derived.greet().equals("hello derived!");
    long[] longs = {p(1L), 2, p(3L)};
    longs[p(1)] += p(5L);
    double[][] grid = new double[p(2)][p(3)];
    grid[p(1)][p(2)] = p(longs[1]) / 2.0;
    assert grid[1][2] == 3.5 && longs.clone()[p(2)] == 3;
    Object mixed = p(true) ? new int[] {p(1)} : new String[0];
    assert describe(mixed).equals("cells1") && describe(null).equals("null");
    assert describe(new Pair(new Circle(2), Marker.NONE, 3)).equals("bignone3");
    assert describe(Marker.SOME).equals("other") && describe(5).equals("positive");
    Pair pair = new Pair(new Circle(1), null, 2);
    assert pair.equals(new Pair(new Circle(p(1.0)), null, 2)) && !pair.equals(p("pair"));
    assert pair.toString().equals("Pair[left=Circle[radius=1.0], right=null, weight=2]");
    assert pair.hashCode() == Double.hashCode(1) * 31 * 31 + 2;
    assert Op.valueOf(p("ADD")).apply(1, 2) == 3 && Op.values().length == 1;
    try {
      unwinds(2);
      assert false;
    } catch (Failure failure) {
      assert p(failure).getMessage().equals("code 7") && failure.getCause().getMessage().equals("cause");
    }
    try (AutoCloseable _ = () -> { throw new Failure(p(1)); }) {
      throw new Failure(2);
    } catch (Failure failure) {
      assert failure.getSuppressed().length == p(1);
    }
    assert new Failure(switch (p(1)) { case 1 -> { try { yield p(3); } catch (Error e) { yield 0; } } default -> 0; })
        .getMessage().equals("code 3");
    assert log.equals(List.of("a98", "f0", "f1", "f2")) && factorial(5) == 120;
    IntFunction<Derived> make = Derived::new;
    ToLongFunction<Derived> size = Derived::size;
    Function<Character, Object> code = Character::charValue;
    IntToDoubleFunction widen = Math::sqrt;
    Supplier<int[]> fresh = () -> new int[p(2)];
    BiFunction<Integer, Long, String> both = (a, b) -> p(a) + ":" + p(b) + p('c') + 1.5f + null;
    assert size.applyAsLong(make.apply(0)) == 3 && code.apply('x').equals('x');
    assert widen.applyAsDouble(4) == 2 && fresh.get().length == 2;
    assert both.andThen(String::length).apply(1, 2L) == "1:2991.5null".length();
    assert List.of(3, 1, 2).stream().map(n -> p(n) * 2).sorted().toList().equals(List.of(2, 4, 6));
    int total = 0;
    outer:
    for (byte i = 0; i < p(4); i++) {
      switch (p("k" + i)) {
        case "k0": continue;
        case "k3": break outer;
        default: total += i;
      }
    }
    assert total == 3 && String.format("%s/%d", new Circle(p(2.0)), p(3)).equals("Circle[radius=2.0]/3");
  }
}
