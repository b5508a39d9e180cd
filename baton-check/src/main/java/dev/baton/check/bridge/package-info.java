/**
 * What rewritten code calls. Each machine's loader defines its own copy of these classes, so that
 * the machine is a constant to the compiler.
 */
package dev.baton.check.bridge;
