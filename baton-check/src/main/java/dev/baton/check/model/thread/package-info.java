/** Threads and what the JVM does for them: monitors, interrupts, time and the end of a program. */
package dev.baton.check.model.thread;
