/**
 * Loads a program, its libraries and a copy of java.util, rewritten so that the machine sees every
 * access and can pause and resume every call. {@link dev.baton.check.load.Rewriter} lists the
 * steps.
 */
package dev.baton.check.load;
