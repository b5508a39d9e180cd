/** Tells a run in the user's own terms: their lines, their names and their values. */
package dev.baton.check.trace;
