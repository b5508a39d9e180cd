/**
 * The model of the SR language: an {@link dev.baton.resource.Operation} is invoked through a {@link
 * dev.baton.resource.Capability} and served by a procedure or by accept, and a {@link
 * dev.baton.resource.Resource} ties operations and processes to one lifetime.
 */
package dev.baton.resource;
