/**
 * Runs rewritten code one step at a time, and can go back to any state that it has been in.
 *
 * <p>A paused thread is a chain of immutable frames, and every write is journalled, so a state is a
 * value ({@link dev.baton.check.vm.Version}) and a search may visit states in any order.
 */
package dev.baton.check.vm;
