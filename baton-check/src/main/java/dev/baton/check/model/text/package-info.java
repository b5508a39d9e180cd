/** Formats and patterns. */
package dev.baton.check.model.text;
