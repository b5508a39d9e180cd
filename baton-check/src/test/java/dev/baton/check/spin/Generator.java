package dev.baton.check.spin;

import static dev.baton.check.spin.Code.NOTHING;
import static dev.baton.check.spin.Code.all;
import static dev.baton.check.spin.Code.locked;
import static dev.baton.check.spin.Code.when;
import static dev.baton.check.spin.Code.whileAll;

import dev.baton.check.spin.Code.Test;
import dev.baton.check.spin.Code.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes a program from a seed: two or three threads that guard a critical section with one or two
 * known protocols, written down with random slips. Wholly random code would nearly always fail in
 * its first few steps.
 *
 * <p>Threads spin only while their request is open, so that Baton's two kinds of livelock are one
 * question for Spin.
 */
final class Generator {
  private enum Protocol {
    SEMAPHORE,
    SYNCHRONIZED,
    TEST_AND_SET,
    WAIT_AND_NOTIFY,
    WAIT_FOR_TURN,
    SPIN_FOR_TURN,
    // The rest are for two threads.
    FLAGS,
    PETERSON,
    DEKKER
  }

  private final Random random;
  private final int threads;
  private final double slipRate;

  private Generator(int seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    threads = random.nextInt(3) == 0 ? 3 : 2;
    slipRate = random.nextInt(4) * 0.07;
  }

  static Twin twin(int seed) {
    Generator generator = new Generator(seed);
    return new Twin(seed, generator.bodies(), generator.random.nextBoolean());
  }

  private List<Code> bodies() {
    int known = threads == 2 ? Protocol.values().length : Protocol.FLAGS.ordinal();
    List<Protocol> layers = new ArrayList<>();
    do {
      layers.add(Protocol.values()[random.nextInt(known)]);
    } while (layers.size() < Twin.LAYERS && random.nextInt(3) == 0);
    List<Code> bodies = new ArrayList<>();
    for (int me = 0; me < threads; me++) {
      Code section = Code.CRITICAL;
      boolean reversed = random.nextInt(4) == 0;
      for (int depth = 0; depth < layers.size(); depth++) {
        int layer = reversed ? layers.size() - 1 - depth : depth;
        section = guard(layers.get(layer), layer, me, section);
      }
      bodies.add(repeat(all(Code.REQUEST, section)));
    }
    return bodies;
  }

  private Code repeat(Code round) {
    // After a slip a round might change nothing shared, which Baton would call spinning.
    Variable pulse = new Variable(Twin.VARIABLES - 1);
    return switch (random.nextInt(6)) {
      case 0 -> round;
      case 1, 2 -> Code.forever(all(Code.MAY_HALT, round));
      default -> Code.forever(slipRate == 0 ? round : all(round, pulse.set(1), pulse.set(0)));
    };
  }

  private Code guard(Protocol protocol, int layer, int me, Code section) {
    int next = (me + 1) % threads;
    Variable mine = new Variable(4 * layer + me % 2);
    Variable theirs = new Variable(4 * layer + 1 - me % 2);
    Variable turn = new Variable(4 * layer + 2);
    Variable taken = new Variable(4 * layer + 3);
    return switch (protocol) {
      case SEMAPHORE ->
          all(Code.acquire(layer), noise(), section, slips() ? NOTHING : Code.release(layer));
      case SYNCHRONIZED -> slips() ? section : locked(layer, all(noise(), section));
      case TEST_AND_SET -> all(taken.testAndSet(), noise(), section, set(taken, 0));
      case WAIT_AND_NOTIFY ->
          all(
              locked(layer, all(awaitWhile(taken.is(1), layer), set(taken, 1))),
              section,
              locked(layer, all(set(taken, 0), wake(layer))));
      case WAIT_FOR_TURN ->
          all(
              locked(layer, awaitWhile(turn.isNot(me), layer)),
              section,
              locked(layer, all(set(turn, next), wake(layer))));
      case SPIN_FOR_TURN -> all(spin(turn.isNot(me)), section, set(turn, next));
      case FLAGS -> {
        Code giveWay = random.nextBoolean() ? all(set(mine, 0), set(mine, 1)) : NOTHING;
        Code look = whileAll(List.of(theirs.is(1)), giveWay);
        yield all(inOrder(set(mine, 1), look), section, set(mine, 0));
      }
      case PETERSON ->
          all(
              inOrder(set(mine, 1), set(turn, next)),
              spin(theirs.is(1), turn.is(next)),
              section,
              set(mine, 0));
      case DEKKER -> {
        Code giveWay = when(turn.is(next), all(set(mine, 0), spin(turn.isNot(me)), set(mine, 1)));
        yield all(
            inOrder(set(mine, 1), whileAll(List.of(theirs.is(1)), giveWay)),
            section,
            inOrder(set(mine, 0), set(turn, next)));
      }
    };
  }

  private Code set(Variable variable, int value) {
    if (!slips()) {
      return variable.set(value);
    }
    return switch (random.nextInt(4)) {
      case 0 -> NOTHING;
      case 1 -> variable.set(random.nextInt(threads));
      case 2 -> Code.either(variable.set(value), NOTHING);
      default -> all(variable.set(value), anyStatement());
    };
  }

  private Code spin(Test... tests) {
    return whileAll(
        slips() ? List.of(tests[random.nextInt(tests.length)]) : List.of(tests), noise());
  }

  private Code awaitWhile(Test test, int lock) {
    return slips() ? when(test, Code.await(lock)) : whileAll(List.of(test), Code.await(lock));
  }

  private Code wake(int lock) {
    return random.nextBoolean() ? Code.wakeAll(lock) : Code.wakeOne(lock);
  }

  private Code inOrder(Code first, Code second) {
    return slips() ? all(second, first) : all(first, second);
  }

  private Code noise() {
    return slips() ? anyStatement() : NOTHING;
  }

  private Code anyStatement() {
    Test test = new Variable(random.nextInt(4)).isNot(random.nextInt(2));
    Code write = new Variable(random.nextInt(4)).set(random.nextInt(2));
    return switch (random.nextInt(3)) {
      case 0 -> write;
      case 1 -> when(test, write);
      default -> Code.check(test);
    };
  }

  private boolean slips() {
    return random.nextDouble() < slipRate;
  }
}
