/** Starting processes and waiting for them to end. A process is a virtual thread. */
package dev.baton.process;
