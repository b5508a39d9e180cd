package dev.baton.check.vm;

/**
 * How one pass of the search cuts a run into steps.
 *
 * @param specification false in the pass that finds races, where a step is plain code and then a
 *     synchronizing action; true in the pass that honours marks, where it is the other way round
 * @param reduce whether steps that commute with all others are joined to their neighbours
 * @param tracksLine whether requests get a place in line
 */
public record Mode(
    boolean specification, boolean reduce, boolean spuriousWakeups, boolean tracksLine) {}
