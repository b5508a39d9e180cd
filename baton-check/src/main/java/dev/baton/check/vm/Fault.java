package dev.baton.check.vm;

import dev.baton.check.report.Location;
import dev.baton.check.terms.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a step could not end normally.
 *
 * @param slot the thread that it happened in
 * @param stack the rewritten calls that were open, innermost first
 * @param throwable what the thread died of, if it did
 */
public record Fault(
    Result result, String message, int slot, List<Call> stack, @Nullable Throwable throwable) {
  /** An open call, and whether it is in the user's own code. */
  public record Call(Location location, boolean own) {}
}
