/** The pictures of a report: the page of {@code --html} and the graph of {@code --dot}. */
@NullMarked
package dev.baton.cli.page;

import org.jspecify.annotations.NullMarked;
