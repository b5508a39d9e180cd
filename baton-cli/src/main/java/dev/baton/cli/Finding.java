package dev.baton.cli;

import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.report.Report;

/** A report, with the question that it answers. */
record Finding(Program program, Options options, Report report) {}
