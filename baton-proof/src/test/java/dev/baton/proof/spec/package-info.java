/**
 * The constructs' specifications, as code that shares nothing with the library. Numbers such as 2.1
 * are those of Sivilotti's thesis.
 */
package dev.baton.proof.spec;
