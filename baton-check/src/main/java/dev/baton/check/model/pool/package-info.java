/** Fork-join pools and thread factories. */
package dev.baton.check.model.pool;
