package dev.baton.kernel;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The weak accesses that a jcstress test is about, each written as "Class.method accessMode". */
@Retention(RetentionPolicy.RUNTIME)
public @interface Covers {
  String[] value();
}
