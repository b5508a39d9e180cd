package dev.baton.check.model.internal;

import dev.baton.check.bridge.Vm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for the JDK's registry of back doors between its packages. */
public final class SharedSecretsModel {
  private static final JavaLangAccessModel LANGUAGE = new JavaLangAccessModel() {};
  private static final ProbeAccessModel PROBES = new ProbeAccessModel() {};
  private static @Nullable CollectionAccessModel collections;

  private SharedSecretsModel() {}

  public static JavaLangAccessModel getJavaLangAccess() {
    return LANGUAGE;
  }

  public static void setJavaUtilCollectionAccess(CollectionAccessModel access) {
    collections = access;
  }

  public static CollectionAccessModel getJavaUtilCollectionAccess() {
    try {
      Class.forName("java.util.ImmutableCollections$Access"); // Its initialiser sets the access.
    } catch (ClassNotFoundException e) {
      throw Vm.unsupported("this JDK's immutable lists are not the ones that the checker knows");
    }
    return Objects.requireNonNull(collections);
  }

  public static ProbeAccessModel getJavaUtilConcurrentTLRAccess() {
    return PROBES;
  }
}
