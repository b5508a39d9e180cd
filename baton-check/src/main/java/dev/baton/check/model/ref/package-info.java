/** References and cleaners, in a world whose garbage is never collected. */
package dev.baton.check.model.ref;
