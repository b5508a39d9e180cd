/** Locks, conditions, semaphores and latches, as atomic steps. */
package dev.baton.check.model.locks;
