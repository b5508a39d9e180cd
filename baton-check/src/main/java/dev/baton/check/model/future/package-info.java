/** CompletableFuture, whose own code takes some thirty steps where this takes three. */
package dev.baton.check.model.future;
