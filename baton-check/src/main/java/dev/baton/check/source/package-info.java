/** Finds and decodes the user's source files, and reads class paths. */
package dev.baton.check.source;
