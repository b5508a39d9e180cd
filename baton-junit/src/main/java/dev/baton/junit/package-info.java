/** Runs a JUnit test through every interleaving: see {@link dev.baton.junit.Checked}. */
@NullMarked
package dev.baton.junit;

import org.jspecify.annotations.NullMarked;
