/**
 * What a check found, as plain records. The engine makes them, and {@code render} writes them out.
 */
package dev.baton.check.report;
