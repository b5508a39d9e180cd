/**
 * What stands in, under the checker, for the classes that cannot be rewritten as they are. These
 * classes are only ever loaded rewritten; {@code models.properties} lists what each replaces, and
 * {@link dev.baton.check.bridge.Vm} says how they are written.
 */
package dev.baton.check.model;
