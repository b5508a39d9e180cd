/**
 * Shared data with exclusion and conditions: {@link dev.baton.monitor.Monitor}, where processes
 * signal one another, and {@link dev.baton.monitor.Protected} and {@link dev.baton.monitor.Region},
 * where they state what they wait for and nobody signals.
 */
package dev.baton.monitor;
