/**
 * Ports, capabilities and resources across JVMs. Begin with {@link dev.baton.net.Node}.
 *
 * <p>Remote ports follow chapter 5 of Paolo Sivilotti's thesis, and machines follow the virtual
 * machines of the SR language.
 */
@NullMarked
package dev.baton.net;

import org.jspecify.annotations.NullMarked;
