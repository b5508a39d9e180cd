package dev.baton.check.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fingerprint;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Mode;
import dev.baton.check.vm.Policy;
import dev.baton.check.vm.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A step's fingerprint reuses most of the last state's. It must be that of the whole new state. */
class FingerprintTest {
  /** Threads rewire a heap at random, so that objects pass between them, are born and are lost. */
  private static final String REWIRING =
      """
      import dev.baton.spec.Spec;
      public class Main {
        static final class Node { volatile Node left, right; volatile int value; }
        static volatile Node root = new Node();

        static Node either(Node first, Node second) { return first == null ? second : first; }

        static void rewire(Node common) {
          Node a = common, b = new Node();
          while (true) {
            switch (Spec.choose(12)) {
              case 0 -> a = new Node();
              case 1 -> a = either(a.left, a);
              case 2 -> b = either(a.right, b);
              case 3 -> a.left = b;
              case 4 -> b.right = a;
              case 5 -> a.left = null;
              case 6 -> root = a;
              case 7 -> b = root;
              case 8 -> b.value = 1 - b.value;
              case 9 -> b.hashCode();
              case 10 -> common.right = b;
              default -> { Node c = a; a = b; b = either(common.right, c); }
            }
          }
        }

        static final class Worker extends Thread {
          Node gift;
          public void run() { Node common = gift; gift = null; rewire(common); }
        }

        public static void main(String[] args) {
          Node common = new Node();
          for (int i = 0; i < 2; i++) {
            Worker worker = new Worker();
            worker.gift = common;
            worker.start();
          }
          rewire(common);
        }
      }
      """;

  private static Compiled compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) {
    compiled = Compiled.of(folder, Map.of("Main", REWIRING));
  }

  private static LoadedProgram load() throws LoadedProgram.NoEntryException {
    LoadedProgram program = LoadedProgram.open(List.of(compiled.folder()), List.of());
    program.enterAt("Main", List.of());
    return program;
  }

  private static LoadedProgram.Booted boot(LoadedProgram program) {
    Policy policy = new Policy(List.of());
    policy.setFrozen(true);
    LoadedProgram.Booted booted = program.boot(policy);
    booted.machine().configure(new Mode(false, false, true, false));
    return booted;
  }

  /** Takes every step from a state, and compares each fingerprint with that of a whole survey. */
  private static List<Version> successors(Machine machine, Version state) {
    List<Version> reached = new ArrayList<>();
    List<Fingerprint> promised = new ArrayList<>();
    machine.moveTo(state);
    for (int slot = 0; slot < state.threads(); slot++) {
      for (Attempt step = machine.firstStep(slot); step != null; step = machine.nextStep()) {
        assertThat(step.ending).isEqualTo(Attempt.Ending.MOVED);
        promised.add(machine.fingerprint());
        reached.add(machine.keep());
      }
    }
    assertThat(reached.stream().map(machine::moveTo)).containsExactlyElementsOf(promised);
    return reached;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aStepsFingerprintIsThatOfASurveyAndOfAnotherMachine(long seed) throws Exception {
    Random random = new Random(seed);
    try (LoadedProgram program = load()) {
      LoadedProgram.Booted booted = boot(program);
      Version state = booted.initial();
      for (int depth = 0; depth < 3000; depth++) {
        List<Version> next = successors(booted.machine(), state);
        state = next.get(random.nextInt(next.size()));
      }
      assertThat(booted.machine().isIntact()).isTrue();

      LoadedProgram.Booted other = boot(program);
      Fingerprint again = other.machine().moveTo(other.initial());
      for (var turn : state.turns()) {
        other.machine().step(turn.thread(), turn.choice());
        again = other.machine().moveTo(other.machine().keep());
      }
      assertThat(again).isEqualTo(booted.machine().moveTo(state));
    }
  }

  @Test
  void aWriteThatTheJournalMissesIsNoticed() throws Exception {
    try (LoadedProgram program = load()) {
      LoadedProgram.Booted booted = boot(program);
      Machine machine = booted.machine();
      machine.moveTo(booted.initial());
      assertThat(machine.isIntact()).isTrue();

      Object main = machine.world().strand(0).thread;
      var name = main.getClass().getDeclaredField("name");
      name.setAccessible(true);
      name.set(main, "changed unseen");

      assertThat(machine.isIntact()).isFalse();
    }
  }
}
