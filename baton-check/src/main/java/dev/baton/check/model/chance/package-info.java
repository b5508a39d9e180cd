/** Random numbers. */
package dev.baton.check.model.chance;
