// check -- collect => verified
// check -- add => race
// check -- unordered => assertion

/** A parallel stream may collect, but must not add to a plain list. */
void main(String[] args) {
  List<Integer> numbers = List.of(1, 2, 3);
  List<Integer> seen = args[0].equals("add") ? new ArrayList<>() : new Vector<>();
  if (args[0].equals("collect")) seen = numbers.parallelStream().map(n -> n).collect(Collectors.toList());
  else numbers.parallelStream().forEach(seen::add);
  assert args[0].equals("add") || seen.equals(numbers);
}
