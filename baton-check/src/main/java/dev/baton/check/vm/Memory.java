package dev.baton.check.vm;

import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * Fields and array cells by address: an object and an offset. A static field's object is its class.
 * A kind is the first letter of a descriptor, and primitives travel as their raw bits.
 */
public final class Memory {
  public static final char REFERENCE = 'L';

  private static final Unsafe UNSAFE = Unsafe.getUnsafe();

  private Memory() {}

  public static long offsetOf(Class<?> declaringClass, String field) {
    return UNSAFE.objectFieldOffset(declaringClass, field);
  }

  public static long firstCell(Class<?> arrayClass) {
    return UNSAFE.arrayBaseOffset(arrayClass);
  }

  public static int cellSize(Class<?> arrayClass) {
    return UNSAFE.arrayIndexScale(arrayClass);
  }

  public static char kindOf(Class<?> type) {
    return type.isPrimitive() ? type.descriptorString().charAt(0) : REFERENCE;
  }

  public static Object allocate(Class<?> type) throws InstantiationException {
    return UNSAFE.allocateInstance(type);
  }

  public static void initialize(Class<?> type) {
    UNSAFE.ensureClassInitialized(type);
  }

  public static @Nullable Object reference(Object base, long offset) {
    return UNSAFE.getReference(base, offset);
  }

  static void setReference(Object base, long offset, @Nullable Object value) {
    UNSAFE.putReference(base, offset, value);
  }

  static long bits(Object base, long offset, char kind) {
    return switch (kind) {
      case 'I', 'F' -> UNSAFE.getInt(base, offset);
      case 'J', 'D' -> UNSAFE.getLong(base, offset);
      case 'Z', 'B' -> UNSAFE.getByte(base, offset);
      default -> UNSAFE.getShort(base, offset);
    };
  }

  /** Eight bytes of an object, in little-endian order, whatever fields they belong to. */
  static long word(Object base, long offset) {
    return UNSAFE.getLongUnaligned(base, offset, false);
  }

  static int sizeOf(char kind) {
    return switch (kind) {
      case 'J', 'D' -> Long.BYTES;
      case 'I', 'F' -> Integer.BYTES;
      case 'Z', 'B' -> Byte.BYTES;
      default -> Short.BYTES;
    };
  }

  static void setBits(Object base, long offset, char kind, long bits) {
    switch (kind) {
      case 'I', 'F' -> UNSAFE.putInt(base, offset, (int) bits);
      case 'J', 'D' -> UNSAFE.putLong(base, offset, bits);
      case 'Z', 'B' -> UNSAFE.putByte(base, offset, (byte) bits);
      default -> UNSAFE.putShort(base, offset, (short) bits);
    }
  }

  /** Reads a variable of any kind, boxed. */
  public static @Nullable Object load(Object base, long offset, char kind) {
    if (kind == REFERENCE) {
      return reference(base, offset);
    }
    long bits = bits(base, offset, kind);
    return switch (kind) {
      case 'Z' -> Boolean.valueOf(bits != 0);
      case 'B' -> Byte.valueOf((byte) bits);
      case 'C' -> Character.valueOf((char) bits);
      case 'S' -> Short.valueOf((short) bits);
      case 'I' -> Integer.valueOf((int) bits);
      case 'F' -> Float.valueOf(Float.intBitsToFloat((int) bits));
      case 'D' -> Double.valueOf(Double.longBitsToDouble(bits));
      default -> Long.valueOf(bits);
    };
  }

  /** The raw bits of a boxed primitive, widened or cut to a kind as {@link #bits} gives them. */
  public static long bitsOf(@Nullable Object boxed, char kind) {
    Number number =
        switch (boxed) {
          case Boolean truth -> Integer.valueOf(truth ? 1 : 0);
          case Character letter -> Integer.valueOf(letter.charValue());
          case null -> throw new NullPointerException("null is no primitive value");
          default -> (Number) boxed;
        };
    return switch (kind) {
      case 'F' -> Float.floatToRawIntBits(number.floatValue());
      case 'D' -> Double.doubleToRawLongBits(number.doubleValue());
      case 'J' -> number.longValue();
      case 'I' -> number.intValue();
      case 'Z', 'B' -> number.byteValue();
      default -> number.shortValue();
    };
  }
}
