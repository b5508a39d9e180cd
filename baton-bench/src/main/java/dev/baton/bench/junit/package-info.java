/** How long each {@code @Checked} test of a run takes. */
@org.jspecify.annotations.NullMarked
package dev.baton.bench.junit;
