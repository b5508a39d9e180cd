package dev.baton.junit;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.terms.Waiting;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test that must pass in every interleaving. Use it in place of {@link Test}.
 *
 * <p>Each run starts with fresh static fields and a new instance of the test class, and calls the
 * {@code @BeforeAll}, {@code @BeforeEach}, test, {@code @AfterEach} and {@code @AfterAll} methods.
 * The runs take place in another JVM, so none of these, nor the constructor, can take parameters,
 * and other extensions do not reach the instance.
 */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Test
@ExtendWith(CheckedExtension.class)
public @interface Checked {
  /** {@return the result with which the test passes: verified, or a violation} */
  Result expect() default Result.VERIFIED;

  /**
   * {@return whether a search that finds no fault before time or memory runs out passes} Code that
   * cannot be checked fails the test all the same.
   */
  boolean bounded() default false;

  /** {@return how many seconds the search may take} */
  int timeLimitSeconds() default 90;

  /** {@return what is assumed of the scheduler} */
  Fairness fairness() default Fairness.WEAK;

  /** {@return the order in which requests must be granted} */
  Waiting waiting() default Waiting.ANY;

  /** {@return whether an endless fair run is a livelock} */
  boolean terminates() default false;

  /** {@return whether racing accesses are interleaved instead of being reported} */
  boolean allowRaces() default false;

  /** {@return whether the JDK's wait, await and park may return without cause} */
  boolean spuriousWakeups() default true;

  /** {@return whether interleavings that cannot change the result are left out} */
  boolean reduction() default true;
}
