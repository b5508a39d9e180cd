package dev.baton.check.model.internal;

import java.util.List;

/** Stands in for the interface through which streams make immutable lists. */
public interface CollectionAccessModel {
  <E> List<E> listFromTrustedArray(Object[] array);

  <E> List<E> listFromTrustedArrayNullsAllowed(Object[] array);
}
