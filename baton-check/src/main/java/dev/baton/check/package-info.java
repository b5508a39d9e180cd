/**
 * Checks a program from Java, for use in any test framework. Start at {@link
 * dev.baton.check.Checker}.
 */
@NullMarked
package dev.baton.check;

import org.jspecify.annotations.NullMarked;
