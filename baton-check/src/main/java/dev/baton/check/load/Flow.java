package dev.baton.check.load;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** The types, and the locals that may still be read, before each instruction of a method. */
final class Flow extends Analyzer<BasicValue> {
  private static final int[] NONE = {};

  private final AbstractInsnNode[] code;
  private final int[][] successors;
  private final int[][] handlers;
  private final @Nullable Frame<BasicValue>[] frames;
  private final BitSet[] live;

  Flow(String owner, MethodNode method, Hierarchy hierarchy) throws AnalyzerException {
    super(new TypeFlow(hierarchy));
    code = method.instructions.toArray();
    successors = new int[code.length][];
    handlers = new int[code.length][];
    Arrays.fill(successors, NONE);
    Arrays.fill(handlers, NONE);
    frames = analyze(owner, method);
    live = new BitSet[code.length];
    Arrays.fill(live, new BitSet());
    while (propagate()) {
      // Loops need more than one sweep.
    }
  }

  /** Null for an instruction that nothing reaches. */
  @Nullable Frame<BasicValue> typesBefore(int instruction) {
    return frames[instruction];
  }

  /** The caller must not change the result. */
  BitSet liveBefore(int instruction) {
    return live[instruction];
  }

  @Override
  protected void newControlFlowEdge(int from, int to) {
    successors[from] = with(successors[from], to);
  }

  @Override
  protected boolean newControlFlowExceptionEdge(int from, int to) {
    handlers[from] = with(handlers[from], to);
    return true;
  }

  private static int[] with(int[] targets, int target) {
    for (int known : targets) {
      if (known == target) {
        return targets;
      }
    }
    int[] more = Arrays.copyOf(targets, targets.length + 1);
    more[targets.length] = target;
    return more;
  }

  /** Sweeps backwards once, and returns whether another sweep could find more. */
  private boolean propagate() {
    boolean changed = false;
    boolean jumpsBack = false;
    for (int at = code.length - 1; at >= 0; at--) {
      for (int successor : successors[at]) {
        jumpsBack |= successor <= at;
      }
      BitSet before = compute(at);
      changed |= !before.equals(live[at]);
      live[at] = before;
    }
    return changed && jumpsBack;
  }

  private BitSet compute(int at) {
    boolean usesLocal = code[at] instanceof VarInsnNode || code[at] instanceof IincInsnNode;
    if (!usesLocal && successors[at].length == 1 && handlers[at].length == 0) {
      return live[successors[at][0]];
    }
    BitSet before = new BitSet();
    for (int successor : successors[at]) {
      before.or(live[successor]);
    }
    if (code[at] instanceof VarInsnNode use) {
      before.set(use.var, use.getOpcode() < Opcodes.ISTORE);
    } else if (code[at] instanceof IincInsnNode increment) {
      before.set(increment.var);
    }
    for (int handler : handlers[at]) {
      before.or(live[handler]);
    }
    return before;
  }
}
