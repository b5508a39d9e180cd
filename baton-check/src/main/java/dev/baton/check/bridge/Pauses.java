package dev.baton.check.bridge;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a void primitive that may pause its caller, and is then called again when it resumes. */
@Target(ElementType.METHOD)
@interface Pauses {}
