// check --terminates -- 3 1 2 => verified
// run -- 5 3 9 3 1

import static dev.baton.process.Processes.par;

import dev.baton.sync.Single;

// After Sivilotti's thesis, 1.2. Both halves and their merge start together, and the merge waits
// for the two Singles. Every interleaving gives the same list. Arguments: the numbers.

void sort(List<Integer> items, Single<List<Integer>> sorted) throws InterruptedException {
  if (items.size() <= 1) {
    sorted.set(items);
    return;
  }
  int half = items.size() / 2;
  Single<List<Integer>> left = new Single<>(), right = new Single<>();
  par(
      () -> sort(items.subList(0, half), left),
      () -> sort(items.subList(half, items.size()), right),
      () -> sorted.set(merge(left.get(), right.get())));
}

List<Integer> merge(List<Integer> a, List<Integer> b) {
  var merged = new ArrayList<Integer>();
  for (int i = 0, j = 0; i < a.size() || j < b.size(); ) {
    boolean fromA = j == b.size() || i < a.size() && a.get(i) <= b.get(j);
    merged.add(fromA ? a.get(i++) : b.get(j++));
  }
  return merged;
}

void main(String[] args) throws Exception {
  List<Integer> items =
      args.length > 0 ? Stream.of(args).map(Integer::valueOf).toList() : List.of(3, 1, 4, 2);
  var sorted = new Single<List<Integer>>();
  sort(items, sorted);
  IO.println(sorted.get());
  assert sorted.get().equals(items.stream().sorted().toList());
}
