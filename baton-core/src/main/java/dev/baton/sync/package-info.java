/** Synchronization on shared memory: single assignment, semaphores, barriers and locks. */
package dev.baton.sync;
