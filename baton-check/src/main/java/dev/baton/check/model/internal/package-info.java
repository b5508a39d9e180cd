/** The JDK's internal classes, as far as the copy of java.util and common libraries use them. */
package dev.baton.check.model.internal;
