/**
 * What every construct is made of: an atomic step ({@link dev.baton.kernel.Gate}) and a
 * single-assignment slot that one thread waits on ({@link dev.baton.kernel.Waiter}). Spinning,
 * parking, timeouts and interrupts are handled here and nowhere else. Not exported.
 */
package dev.baton.kernel;
