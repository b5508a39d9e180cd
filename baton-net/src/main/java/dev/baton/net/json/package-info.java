/** Maps a closed set of Java types to JSON. A message never names a class. */
@NullMarked
package dev.baton.net.json;

import org.jspecify.annotations.NullMarked;
