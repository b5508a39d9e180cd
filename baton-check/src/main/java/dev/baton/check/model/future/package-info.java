/** FutureTask and CompletableFuture, whose own code takes many steps where these take few. */
package dev.baton.check.model.future;
