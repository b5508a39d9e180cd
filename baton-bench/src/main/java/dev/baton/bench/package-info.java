/** Benchmarks of the library beside its peers, and the report of their ratios. */
@org.jspecify.annotations.NullMarked
package dev.baton.bench;
