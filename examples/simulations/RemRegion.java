// check => verified
// check -- no-retest => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Dijkstra, EWD 629: Rem's conditional critical region, on a binary semaphore split in three.
// Three processes borrow one, two and three units of a pool. With "no-retest", a process that
// leaves lets a newcomer in without having the waiting guards tested again.

/** A semaphore that shows its value, for the invariants. From P to V is one step. */
class Split {
  final Semaphore semaphore;
  int value;

  Split(String name, int value) { semaphore = new Semaphore(name, this.value = value); }
  void p() throws InterruptedException { semaphore.acquire(); value--; justRan = false; }
  void v() { value++; semaphore.release(); }
}

final Split m = new Split("m", 1), b1 = new Split("b1", 0), b2 = new Split("b2", 0);
int n; // How many are eager to enter.
int nt; // How many of those have yet to test their guards.
int free = 3;
boolean retest;

// Ghosts: who is in the antechamber and who in the waiting room, and what each needs.
final boolean[] a = new boolean[3], w = new boolean[3];
final int[] need = new int[3];
boolean c;
boolean justRan;

boolean guard(int i) { return free >= need[i]; }

void region(int i, int units) throws InterruptedException {
  m.p(); n++; need[i] = units;
  while (!guard(i)) {
    a[i] = true;
    (nt == 0 ? m : b2).v();
    b1.p(); a[i] = false; w[i] = true; nt++; c = nt < n;
    (nt < n ? b1 : b2).v();
    b2.p(); w[i] = false; nt--;
  }
  n--;
  free -= units; justRan = true; c = nt < n;
  (n == 0 || !retest ? m : nt < n ? b1 : b2).v();
}

int count(IntPredicate test) {
  return (test.test(0) ? 1 : 0) + (test.test(1) ? 1 : 0) + (test.test(2) ? 1 : 0);
}

void main(String[] args) throws Exception {
  retest = !List.of(args).contains("no-retest");
  Spec.invariant("P0", () -> m.value + b1.value + b2.value == 1);
  Spec.invariant("P1", () -> (m.value == 0 || !c && 0 == nt && nt <= n)
      && (b1.value == 0 || c && 0 <= nt && nt < n)
      && (b2.value == 0 || !c && 0 < nt && nt <= n));
  Spec.invariant("P2", () -> count(j -> w[j]) == nt);
  Spec.invariant("P3", () -> count(j -> a[j]) == n - nt);
  Spec.invariant("P4", () -> c || count(j -> a[j] && guard(j)) == 0);
  Spec.invariant("a statement runs only if its guard is true", () -> free >= 0);
  Spec.invariant("at rest, all who wait have false guards",
      () -> m.value == 0 || count(j -> a[j] && !guard(j)) == n);
  Spec.leadsTo("no needless delay",
      () -> count(j -> (a[j] || w[j]) && guard(j)) > 0, () -> justRan);
  parfor(0, 3, i -> {
    while (true) {
      Spec.mayHalt();
      region(i, i + 1);
      region(i, -(i + 1));
    }
  });
}
