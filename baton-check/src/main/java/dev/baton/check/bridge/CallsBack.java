package dev.baton.check.bridge;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Marks a primitive whose last act is a call of rewritten code, which may pause. */
@Target(ElementType.METHOD)
@interface CallsBack {}
