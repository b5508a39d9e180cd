package dev.baton.check.explore;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Policy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The copies of a program that one search uses, booted when first wanted, and their policy. */
final class Machines {
  final Policy policy = new Policy(List.of());

  /** Whether the first walks met so many threads that no sweep can hope to finish. */
  boolean isCrowded;

  private final LoadedProgram program;
  private final Map<Integer, LoadedProgram.Booted> booted = new ConcurrentHashMap<>();

  Machines(LoadedProgram program) {
    this.program = program;
  }

  /** Only one thread at a time may use each. */
  LoadedProgram.Booted get(int number) {
    return booted.computeIfAbsent(number, _ -> program.boot(policy));
  }

  List<Machine> all() {
    return booted.values().stream().map(LoadedProgram.Booted::machine).toList();
  }
}
