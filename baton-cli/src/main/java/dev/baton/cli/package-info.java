/**
 * The {@code baton} command: a class for each subcommand, and the options and outputs that they
 * share.
 */
@NullMarked
package dev.baton.cli;

import org.jspecify.annotations.NullMarked;
