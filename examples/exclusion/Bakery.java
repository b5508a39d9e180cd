// check --terminates -- 2 2 => verified
// check --terminates -- 3 1 => verified
// check -- 2 1 no-choosing => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;

// Crane's lecture, slides 76 and 77. The lowest ticket enters. Tickets can grow without bound, so
// the rounds are counted. Arguments: processes, rounds, and "no-choosing" to ignore the flags.

void main(String[] args) throws Exception {
  int n = args.length > 0 ? Integer.parseInt(args[0]) : 3;
  int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 1;
  boolean heedChoosing = !List.of(args).contains("no-choosing");
  var choosing = new AtomicIntegerArray(n);
  var number = new AtomicIntegerArray(n);

  parfor(0, n, i -> {
    for (int round = 0; round < rounds; round++) {
      Spec.request();
      choosing.set(i, 1);
      int mine = 1;
      for (int j = 0; j < n; j++) mine = Math.max(mine, 1 + number.get(j));
      number.set(i, mine);
      choosing.set(i, 0);
      for (int j = 0; j < n; j++) {
        if (j == i) continue;
        while (heedChoosing && choosing.get(j) != 0) {}
        while (goesFirst(number.get(j), j, mine, i)) {}
      }
      Spec.critical();
      number.set(i, 0);
    }
  });
}

boolean goesFirst(int theirs, int j, int mine, int i) {
  return theirs != 0 && (theirs < mine || theirs == mine && j < i);
}
