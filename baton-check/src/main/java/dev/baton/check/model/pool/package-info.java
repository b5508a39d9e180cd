/** The pools that Executors makes, for as long as a program cannot tell them from the JDK's. */
package dev.baton.check.model.pool;
