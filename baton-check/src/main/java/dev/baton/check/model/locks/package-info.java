/** Locks, conditions, semaphores, latches, phasers and parking, as atomic steps. */
package dev.baton.check.model.locks;
