/** Writes a report as text or as JSON. Whatever comes from the user's program stays text. */
package dev.baton.check.render;
