/** What the rewriter knows about rewritten code, and the machine needs to run it. */
package dev.baton.check.code;
