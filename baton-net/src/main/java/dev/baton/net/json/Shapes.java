package dev.baton.net.json;

import dev.baton.channel.SendPort;
import dev.baton.resource.Capability;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the shape of a type, and refuses a type that a message may not hold. */
final class Shapes {
  /** Records and sealed types that were met, since they may hold themselves. */
  private final Map<Class<?>, Shape> named = new HashMap<>();

  Json json(Type type) {
    return new Json(type.getTypeName(), of(type));
  }

  Shape of(Type type) {
    if (type instanceof Class<?> plain) {
      return ofClass(plain);
    } else if (type instanceof ParameterizedType generic) {
      return ofGeneric(generic);
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return of(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType) {
      throw new IllegalArgumentException(type.getTypeName() + " cannot be sent: use a List");
    }
    throw unsupported(type);
  }

  private Shape ofClass(Class<?> type) {
    Shape known = named.get(type);
    Shape scalar = ScalarShape.of(type);
    if (known != null) {
      return known;
    } else if (scalar != null) {
      return scalar;
    } else if (type.isEnum()) {
      return new EnumShape(type);
    } else if (type.isArray()) {
      return new SequenceShape(type, of(type.getComponentType()));
    } else if (type.isRecord()) {
      RecordShape shape = new RecordShape(type);
      named.put(type, shape);
      shape.findComponents(this);
      return shape;
    } else if (type.isSealed() && type.isInterface()) {
      SealedShape shape = new SealedShape(type);
      named.put(type, shape);
      shape.findCases(this);
      return shape;
    }
    throw unsupported(type);
  }

  private Shape ofGeneric(ParameterizedType type) {
    Type raw = type.getRawType();
    Type[] arguments = type.getActualTypeArguments();
    if (raw == List.class || raw == Set.class) {
      return new SequenceShape((Class<?>) raw, of(arguments[0]));
    } else if (raw == Map.class && arguments[0] == String.class) {
      return new MapShape(of(arguments[1]));
    } else if (raw == SendPort.class) {
      return new HandleShape(json(arguments[0]), null);
    } else if (raw == Capability.class) {
      return new HandleShape(json(arguments[0]), json(arguments[1]));
    }
    throw unsupported(type);
  }

  private static IllegalArgumentException unsupported(Type type) {
    return new IllegalArgumentException(
        type.getTypeName()
            + " cannot be sent as JSON: use primitives, String, enums, records without type"
            + " parameters, sealed interfaces of these, arrays, List<T>, Set<T>, Map<String, T>,"
            + " SendPort<T> or Capability<A, R>");
  }
}
