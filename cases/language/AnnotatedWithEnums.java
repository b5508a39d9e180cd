// check -- plain => verified
// check -- busy => incomplete

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The JDK keeps an annotation's values, so they cannot be constants that each run makes anew. */
public class AnnotatedWithEnums {
  enum Plain { ONE }

  enum Busy { ONE; final Object lock = new Object(); }

  @Retention(RetentionPolicy.RUNTIME)
  @interface WithPlain { Plain value(); }

  @Retention(RetentionPolicy.RUNTIME)
  @interface WithBusy { Busy value(); }

  @WithPlain(Plain.ONE)
  static class First {}

  @WithBusy(Busy.ONE)
  static class Second {}

  public static void main(String[] args) {
    if (args[0].equals("plain")) {
      assert First.class.getAnnotation(WithPlain.class).value() == Plain.ONE;
    } else {
      assert Second.class.getAnnotation(WithBusy.class).value() == Busy.ONE;
    }
  }
}
