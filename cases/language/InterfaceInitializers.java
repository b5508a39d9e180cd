// check => verified

/** A class's interfaces are initialised after their own, and only if they have default methods. */
public class InterfaceInitializers {
  static String order = "";

  static int note(String name) {
    order += name;
    return 0;
  }

  interface A { int X = note("A"); default void a() {} }

  interface B extends A { int X = note("B"); default void b() {} }

  interface C { int X = note("C"); default void c() {} }

  interface D extends C { int X = note("D"); }

  static class Both implements B, D { static int x = note("!"); }

  interface Task { int X = note("T"); void run(); default void twice() {} }

  public static void main(String[] args) {
    new Both();
    assert order.equals("ABC!") : order;
    Task task = () -> {};
    assert order.equals("ABC!T") : order;
  }
}
