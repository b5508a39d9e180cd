/** The calls of java.lang that real code cannot answer, as they call back or reach outside. */
package dev.baton.check.model.lang;
