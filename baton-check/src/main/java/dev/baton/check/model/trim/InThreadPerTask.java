package dev.baton.check.model.trim;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.Rows;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a thread-per-task executor a set of threads each of whose operations is one step. */
public final class InThreadPerTask {
  private InThreadPerTask() {}

  public static Set<Object> newKeySet() {
    return new Members();
  }

  @SuppressWarnings("ReferenceEquality")
  static final class Members extends AbstractSet<Object> {
    private Object[] members = {};

    @Override
    public boolean add(Object member) {
      Vm.action(this);
      members = Rows.with(members, member);
      return true;
    }

    @Override
    public boolean remove(@Nullable Object member) {
      Vm.action(this);
      int before = members.length;
      members = Rows.without(members, member);
      return members.length < before;
    }

    @Override
    public int size() {
      Vm.action(this);
      return members.length;
    }

    @Override
    public Iterator<Object> iterator() {
      Vm.action(this);
      return Arrays.asList(members).iterator();
    }
  }
}
