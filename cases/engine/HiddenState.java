// check -- builder => assertion
// check -- suppressed => assertion
// check -- enum => assertion
// check -- alias => assertion
// check -- collide => assertion
// check -- iterator => exception
// check -- swallowed => assertion

import dev.baton.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** In each case two states differ only in something that a careless fingerprint would leave out. */
public class HiddenState {
  enum Registry { ONLY; int value; }

  static volatile int tick;

  static void pause() {
    tick = tick;
  }

  public static void main(String[] args) {
    switch (args[0]) {
      case "builder" -> {
        StringBuilder text = new StringBuilder("x");
        pause();
        text.setCharAt(0, Spec.choose(2) == 0 ? 'a' : 'b');
        pause();
        assert text.charAt(0) == 'a';
      }
      case "suppressed" -> {
        Exception failure = new Exception();
        pause();
        if (Spec.choose(2) == 1) failure.addSuppressed(new Error());
        pause();
        assert failure.getSuppressed().length == 0;
      }
      case "enum" -> {
        Registry.ONLY.value = Spec.choose(2);
        pause();
        assert Registry.ONLY.value == 0;
      }
      case "alias" -> {
        String word = Spec.choose(2) == 0 ? "word" : new String("word");
        pause();
        assert word == "word";
      }
      case "collide" -> {
        String word = Spec.choose(2) == 0 ? "Aa" : "BB";
        pause();
        assert word.equals("Aa");
      }
      case "iterator" -> {
        List<String> list = new ArrayList<>(List.of("a"));
        var iterator = list.iterator();
        if (Spec.choose(2) == 1) list.add(list.removeLast());
        pause();
        iterator.next();
      }
      default -> {
        try { assert tick == 1; } catch (Throwable ignored) {}
      }
    }
  }
}
