package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds providers on the program's class path, and makes each when it is first asked for. */
@RunsAs(Origin.JDK)
public final class ServiceLoaderModel<S> implements Iterable<S> {
  private final Class<S> service;
  private final String[] names;
  private final List<S> made = new ArrayList<>();

  private ServiceLoaderModel(Class<S> service) {
    if (service.getName().matches("(javax?|jdk|com\\.sun)\\..*")) {
      throw Vm.unsupported("it loads providers of the JDK's service " + service.getName());
    }
    this.service = service;
    names = Heap.providersOf(service);
  }

  public static <S> ServiceLoaderModel<S> load(Class<S> service) {
    return new ServiceLoaderModel<>(service);
  }

  /** A checked program cannot make class loaders, so this is its own or the system's. */
  public static <S> ServiceLoaderModel<S> load(Class<S> service, @Nullable ClassLoader loader) {
    return load(service);
  }

  public Optional<S> findFirst() {
    return names.length == 0 ? Optional.empty() : Optional.of(provider(0));
  }

  @Override
  public Iterator<S> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < names.length;
      }

      @Override
      public S next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return provider(next++);
      }
    };
  }

  private S provider(int index) {
    if (index == made.size()) {
      try {
        made.add(service.cast(Class.forName(names[index]).getConstructor().newInstance()));
      } catch (ReflectiveOperationException | ClassCastException e) {
        throw Vm.unsupported("it loads the provider " + names[index] + ", which cannot be made");
      }
    }
    return made.get(index);
  }
}
