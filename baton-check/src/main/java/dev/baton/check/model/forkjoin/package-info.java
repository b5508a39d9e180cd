/** Fork-join pools, under the JDK's own ForkJoinTask. */
package dev.baton.check.model.forkjoin;
