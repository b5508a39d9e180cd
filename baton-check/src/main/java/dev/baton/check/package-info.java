/**
 * Checks a program from Java, for use in any test framework. Start at {@link
 * dev.baton.check.Checker}.
 */
package dev.baton.check;
