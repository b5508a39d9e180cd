/**
 * The state graph, and what can be found in it without running the program: fair cycles, overtaking
 * and shortest paths.
 */
package dev.baton.check.analyse;
