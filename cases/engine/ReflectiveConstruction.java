// check -- 0 => assertion
// check -- 1 => assertion

/** An object is part of the state even while only its unfinished constructor has it. */
public class ReflectiveConstruction {
  static volatile int flag;
  static volatile int tick;

  final int seen;

  ReflectiveConstruction(Thread writer) throws InterruptedException {
    seen = flag;
    writer.join();
    tick++;
  }

  public static void main(String[] args) throws Exception {
    Thread writer = new Thread(() -> flag = 1);
    writer.start();
    var made = ReflectiveConstruction.class.getDeclaredConstructor(Thread.class).newInstance(writer);
    assert made.seen == Integer.parseInt(args[0]);
  }
}
