/** Dates, timers and the other ways to read the clock. */
package dev.baton.check.model.time;
