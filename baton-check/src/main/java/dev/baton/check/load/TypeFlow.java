package dev.baton.check.load;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Infers the class of each reference, as the verifier would. A resumed method casts its references
 * back to these classes, since the JVM's compilers trust code to be well typed.
 */
final class TypeFlow extends BasicInterpreter {
  private final Hierarchy hierarchy;

  TypeFlow(Hierarchy hierarchy) {
    super(Opcodes.ASM9);
    this.hierarchy = hierarchy;
  }

  @Override
  public @Nullable BasicValue newValue(@Nullable Type type) {
    return type == null || Code.isPrimitive(type) ? super.newValue(type) : new BasicValue(type);
  }

  @Override
  public @Nullable BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue first, BasicValue second) throws AnalyzerException {
    if (instruction.getOpcode() != Opcodes.AALOAD) {
      return super.binaryOperation(instruction, first, second);
    }
    boolean isArray = first.getType() != null && first.getType().getSort() == Type.ARRAY;
    return newValue(isArray ? componentOf(first.getType()) : NULL_TYPE);
  }

  @Override
  public BasicValue merge(BasicValue first, BasicValue second) {
    if (first.equals(second)) {
      return first;
    }
    if (!first.isReference() || !second.isReference()) {
      return BasicValue.UNINITIALIZED_VALUE;
    }
    Type common = common(first.getType(), second.getType());
    return common.equals(first.getType()) ? first : new BasicValue(common);
  }

  private Type common(Type first, Type second) {
    if (first.equals(second) || second.equals(NULL_TYPE) || first.equals(Names.OBJECT_TYPE)) {
      return first;
    }
    if (first.equals(NULL_TYPE)) {
      return second;
    }
    if (first.getSort() == Type.OBJECT && second.getSort() == Type.OBJECT) {
      return Type.getObjectType(
          hierarchy.commonSuperclass(first.getInternalName(), second.getInternalName()));
    }
    if (first.getSort() != second.getSort()
        || Code.isPrimitive(componentOf(first))
        || Code.isPrimitive(componentOf(second))) {
      return Names.OBJECT_TYPE;
    }
    return Type.getType("[" + common(componentOf(first), componentOf(second)).getDescriptor());
  }

  private static Type componentOf(Type array) {
    return Type.getType(array.getDescriptor().substring(1));
  }
}
