package dev.baton.check.vm;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import dev.baton.check.code.RealClasses;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shapes and variables of the classes that one machine has met. */
public final class Shapes {
  private static final Set<Class<?>> BOXES =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  /**
   * Stack traces are hidden from the program, and texts made on demand follow from the rest, or are
   * settled by {@link Stacks#caught}.
   */
  private static final Set<String> UNSEEN_FIELDS =
      Set.of(
          "backtrace",
          "depth",
          "stackTrace",
          "toStringCache",
          "extendedMessage",
          "extendedMessageState");

  private final GuestClasses classes;
  private final Policy policy;
  private final IdentityTable types = new IdentityTable();
  private Shape[] shapes = new Shape[64];
  private final Map<Class<?>, List<Variable>> declared = new HashMap<>();
  private final List<Variable> all = new ArrayList<>();

  Shapes(GuestClasses classes, Policy policy) {
    this.classes = classes;
    this.policy = policy;
  }

  public Shape of(Object object) {
    Class<?> type = object.getClass();
    int number = types.numberOf(type);
    return number == IdentityTable.ABSENT ? add(type) : shapes[number];
  }

  /** The static and instance fields that a class itself declares. */
  public List<Variable> declaredBy(Class<?> type) {
    List<Variable> variables = declared.get(type);
    if (variables == null) {
      variables = new ArrayList<>();
      for (FieldInfo field : classes.originOf(type) == null ? real(type) : classes.fieldsOf(type)) {
        variables.add(register(new Variable(type, field)));
      }
      declared.put(type, variables);
    }
    return variables;
  }

  Variable variableOf(FieldInfo field) {
    Class<?> owner = classes.load(field.className());
    if (field.isStatic()) {
      Memory.initialize(owner);
    }
    for (Variable variable : declaredBy(owner)) {
      if (variable.field != null && variable.field.name().equals(field.name())) {
        return variable;
      }
    }
    throw new NoSuchFieldError(field.className() + "." + field.name());
  }

  Variable variableAt(Object base, long offset) {
    List<Variable> candidates = base instanceof Class<?> type ? declaredBy(type) : of(base).fields;
    for (Variable variable : candidates) {
      boolean isStatic = variable.field != null && variable.field.isStatic();
      if (variable.offset == offset && isStatic == base instanceof Class) {
        return variable;
      }
    }
    return of(base).contents;
  }

  void followPolicy() {
    for (Variable variable : all) {
      variable.follow(policy);
    }
  }

  private Shape add(Class<?> type) {
    Origin origin = classes.originOf(type);
    boolean mutable =
        RealClasses.isMutable(type.getName())
            || Throwable.class.isAssignableFrom(type)
            || Enum.class.isAssignableFrom(type)
            || type == ArrayList.class; // A throwable's list of suppressed ones.
    Shape.Kind kind = origin == null ? realKind(type, mutable) : Shape.Kind.FIELDS;
    List<Variable> fields = new ArrayList<>();
    if (kind == Shape.Kind.FIELDS || kind == Shape.Kind.BOX) {
      for (Class<?> level = type; level != null; level = level.getSuperclass()) {
        for (Variable variable : declaredBy(level)) {
          if (variable.field != null && !variable.field.isStatic()) {
            fields.add(variable);
          }
        }
      }
    }
    Variable contents = register(new Variable(type));
    Shape shape = new Shape(kind, origin, fields, contents, mutable && kind == Shape.Kind.FIELDS);
    int number = types.add(type);
    if (number == shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * number);
    }
    shapes[number] = shape;
    return shape;
  }

  private static Shape.Kind realKind(Class<?> type, boolean mutable) {
    if (type.isArray()) {
      return Shape.Kind.ARRAY;
    }
    if (type == String.class) {
      return Shape.Kind.STRING;
    }
    if (BOXES.contains(type)) {
      return Shape.Kind.BOX;
    }
    if (type == Class.class
        || Enum.class.isAssignableFrom(type)
        || Charset.class.isAssignableFrom(type)
        || type == Collections.emptyList().getClass()) {
      return Shape.Kind.NAMED;
    }
    if (type == Object.class || mutable) {
      return Shape.Kind.FIELDS;
    }
    boolean textSaysAll =
        !type.isHidden() && !type.getPackageName().matches("java\\.time\\.(format|zone)");
    return RealClasses.isValue(type.getName()) && textSaysAll
        ? Shape.Kind.VALUE
        : Shape.Kind.OPAQUE;
  }

  private static List<FieldInfo> real(Class<?> type) {
    List<FieldInfo> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      boolean cachedHash = type == Enum.class && field.getName().equals("hash");
      if (!UNSEEN_FIELDS.contains(field.getName()) && !cachedHash) {
        char kind = Memory.kindOf(field.getType());
        fields.add(
            new FieldInfo(
                type.getName(), field.getName(), kind, field.getModifiers(), Origin.TRUSTED));
      }
    }
    return fields;
  }

  private Variable register(Variable variable) {
    variable.follow(policy);
    all.add(variable);
    return variable;
  }
}
