package dev.baton.check.vm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Finds the numbers that a state holds, so that a model can hand out one that is not in use. */
final class Longs {
  private Longs() {}

  /** Every long in a state, and perhaps some other numbers. */
  static long[] in(World world, List<Object> objects, Constants constants, Shapes shapes) {
    LongStream.Builder found = LongStream.builder();
    for (Constants.Root root : constants.roots) {
      if (root.kind() == 'J') {
        found.add(Memory.bits(root.base(), root.offset(), 'J'));
      }
    }
    for (Object object : objects) {
      if (object instanceof long[] cells) {
        Arrays.stream(cells).forEach(found);
      }
      for (Variable field : shapes.of(object).fields) {
        if (field.kind == 'J') {
          found.add(Memory.bits(object, field.offset, 'J'));
        }
      }
    }
    for (Strand strand : world.strands) {
      for (Frame frame = strand == null ? null : strand.top; frame != null; frame = frame.caller) {
        for (int index : frame.site.livePrimitives) {
          found.add(frame.primitives[index]);
        }
      }
    }
    return found.build().toArray();
  }
}
