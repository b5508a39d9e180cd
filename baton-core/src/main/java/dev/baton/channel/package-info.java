/** Message passing: channels, their two ports, and a select among several. */
package dev.baton.channel;
