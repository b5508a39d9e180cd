/** Finds, compiles and loads the program that the user has named. */
@NullMarked
package dev.baton.cli.program;

import org.jspecify.annotations.NullMarked;
