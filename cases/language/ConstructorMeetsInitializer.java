// check => verified

/** A subclass can be ready before its superclass, whose constructor must then wait for its statics. */
public class ConstructorMeetsInitializer {
  static volatile boolean subclassReady;

  static class Base {
    static final Base DEFAULT = new Derived();

    static {
      subclassReady = true;
      subclassReady = true;
    }

    static final Object LATE = new Object();

    final Object seen = LATE;
  }

  static class Derived extends Base {}

  public static void main(String[] args) {
    new Thread(() -> { if (subclassReady) assert new Derived().seen != null; }).start();
    new Base();
  }
}
