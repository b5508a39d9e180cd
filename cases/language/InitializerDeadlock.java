// check -- classes => deadlock
// check -- lambda => deadlock
// check -- alone => verified
// check -- failed => verified

/** A class's initialisation is a lock like any other. */
public class InitializerDeadlock {
  static class A { static int value = B.value + 1; }

  static class B { static int value = A.value + 1; }

  static class Eager {
    static int value;
    static {
      Thread helper = new Thread(() -> value = 1);
      helper.start();
      try { helper.join(); } catch (InterruptedException e) { throw new IllegalStateException(e); }
    }
  }

  static class Broken { static int value = Integer.parseInt("x"); }

  public static void main(String[] args) {
    switch (args[0]) {
      case "classes" -> {
        new Thread(() -> { int a = A.value; }).start();
        int b = B.value;
      }
      case "lambda" -> System.out.println(Eager.value);
      case "alone" -> { assert A.value == 2 && B.value == 1; }
      default -> {
        try { Broken.value++; assert false; } catch (ExceptionInInitializerError expected) {}
        try { Broken.value++; assert false; } catch (NoClassDefFoundError expected) {}
      }
    }
  }
}
