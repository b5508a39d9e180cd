/** The console and the logs, whose text goes to the trace. */
package dev.baton.check.model.io;
