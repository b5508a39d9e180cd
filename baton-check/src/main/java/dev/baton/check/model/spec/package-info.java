/** The marks of Spec, and the predicates that a program has registered. */
package dev.baton.check.model.spec;
