package dev.baton.net.json;

import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A fixed number of values of given types, such as a constructor's arguments. */
final class TupleShape extends Shape {
  private final Shape[] members;

  TupleShape(Type[] types, Shapes shapes) {
    members = new Shape[types.length];
    for (int i = 0; i < types.length; i++) {
      members[i] = shapes.of(types[i]);
    }
  }

  @Override
  void write(Object value, Output out) throws IOException {
    @Nullable Object[] values = (@Nullable Object[]) value;
    out.beginArray();
    for (int i = 0; i < members.length; i++) {
      out.write(members[i], values[i]);
    }
    out.endArray();
  }

  @Override
  Object read(Input in) throws IOException {
    @Nullable Object[] values = new Object[members.length];
    in.json().beginArray();
    for (int i = 0; i < members.length; i++) {
      values[i] = in.read(members[i]);
    }
    in.json().endArray();
    return values;
  }

  @Override
  boolean refusesNull() {
    return true;
  }
}
