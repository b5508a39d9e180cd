/** Answers to calls within the JDK's concurrent classes, which the rewriter's Trims applies. */
package dev.baton.check.model.trim;
