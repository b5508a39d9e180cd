/** Searches a program's states, and makes a report of what it finds. */
package dev.baton.check.explore;
