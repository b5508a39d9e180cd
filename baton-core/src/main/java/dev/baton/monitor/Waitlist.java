package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import org.jspecify.annotations.Nullable;

/**
 * The calls that wait for their guards. Finding the oldest whose guard is true tests each guard at
 * most once, however many calls wait for it. The lock guards all of this.
 *
 * <p>Invariants: {@code calls} is in order of age, and of rank; {@code guards} holds exactly the
 * guards that have calls, in the order of their oldest.
 */
final class Waitlist {
  /** Ranks are renumbered when their gaps exceed this share of the calls. */
  private static final int SLACK = 8;

  private static final int GUARDS_COMPARED = 4;

  private final Chain<Call> calls = new Chain<>();
  private final Chain<Guard> guards = new Chain<>();

  /** Whether guards may read how many calls wait, as barriers may. */
  final boolean counted;

  private Waitlist(boolean counted) {
    this.counted = counted;
  }

  static Waitlist ofEntries() {
    return new Waitlist(true);
  }

  static Waitlist ofRegion() {
    return new Waitlist(false);
  }

  boolean isEmpty() {
    return calls.isEmpty();
  }

  void add(Call call) {
    Guard guard = counted ? requireNonNull(call.guard) : alike(requireNonNull(call.guard));
    Call youngest = calls.peekLast();
    call.rank = youngest == null ? 0 : youngest.rank + 1;
    call.place = calls.add(call);
    if (guard.calls == null) {
      guard.calls = new Chain<>();
      guard.place = guards.add(guard);
    }
    call.guard = guard;
    call.placeAtGuard = guard.calls.add(call);
    publishCount(guard);
  }

  /** One of the first few guards if it has the same test, so that their calls can share it. */
  private Guard alike(Guard guard) {
    Chain.Link<Guard> place = guards.first();
    for (int looked = 0; place != null && looked < GUARDS_COMPARED; looked++) {
      if (place.element().hasTestOf(guard)) {
        return place.element();
      }
      place = place.next();
    }
    return guard;
  }

  /** Takes a call out, and says whether it was in. */
  boolean remove(Call call) {
    if (call.placeAtGuard == null) {
      return false;
    }
    Guard guard = requireNonNull(call.guard);
    requireNonNull(call.place).unlink();
    call.placeAtGuard.unlink();
    call.place = null;
    call.placeAtGuard = null;
    call.rank = 0;
    moveBack(guard);
    closeGaps();
    publishCount(guard);
    return true;
  }

  /** Takes out the oldest call whose guard is true or throws; in that case, the call has failed. */
  @Nullable Call takeOpen() {
    for (Chain.Link<Guard> place = guards.first(); place != null; place = place.next()) {
      Call oldest = place.element().oldest();
      if (opens(oldest)) {
        remove(oldest);
        return oldest;
      }
    }
    return null;
  }

  /** Whether a call's guard is true or throws; in that case, the call has failed. */
  private static boolean opens(Call call) {
    try {
      return requireNonNull(call.guard).isTrue();
    } catch (Throwable failure) {
      call.outcome = new Outcome.Failure(failure);
      return true;
    }
  }

  /** Finds a guard's place after it has lost a call. */
  private void moveBack(Guard guard) {
    Chain.Link<Guard> place = requireNonNull(guard.place);
    Chain.Link<Guard> behind = place.next();
    place.unlink();
    if (guard.size() == 0) {
      guard.calls = null;
      guard.place = null;
      return;
    }
    while (behind != null && behind.element().oldest().rank < guard.oldest().rank) {
      behind = behind.next();
    }
    guards.insert(place, behind);
  }

  /** Keeps ranks from growing for ever, at a constant cost for each call on average. */
  private void closeGaps() {
    Call youngest = calls.peekLast();
    if (youngest != null && youngest.rank - calls.size() >= calls.size() / SLACK) {
      int rank = 0;
      for (Chain.Link<Call> place = calls.first(); place != null; place = place.next()) {
        place.element().rank = rank++;
      }
    }
  }

  private void publishCount(Guard guard) {
    if (counted) {
      guard.count = guard.size();
    }
  }

  String describe() {
    return calls.describe("waiting", Call::label);
  }
}
