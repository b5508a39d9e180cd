/**
 * The terms in which a check is asked and answered. The engine uses them too, so they depend on
 * nothing.
 */
@NullMarked
package dev.baton.check.terms;

import org.jspecify.annotations.NullMarked;
