/** Formats and logs. */
package dev.baton.check.model.text;
