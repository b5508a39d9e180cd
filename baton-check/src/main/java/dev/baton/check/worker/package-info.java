/**
 * The second JVM in which the engine runs for a test, and what is said to it. The engine needs JVM
 * flags that a test should not have to set.
 */
package dev.baton.check.worker;
