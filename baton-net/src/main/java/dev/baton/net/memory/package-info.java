/** The transport that the checker uses: every node in one JVM, on links that never break. */
@NullMarked
package dev.baton.net.memory;

import org.jspecify.annotations.NullMarked;
