/** What a node asks of a transport, and the protocol of a link. Nothing here does I/O. */
@NullMarked
package dev.baton.net.link;

import org.jspecify.annotations.NullMarked;
