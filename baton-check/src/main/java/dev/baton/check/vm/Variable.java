package dev.baton.check.vm;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field, in all objects; or the whole contents of all arrays or real objects of one class. */
public final class Variable {
  /** Views that the JDK's maps make on first use, and that readers may race to make. */
  private static final Set<String> CACHED_VIEWS =
      Set.of(
          "keySet",
          "values",
          "entrySet",
          "navigableKeySet",
          "descendingMap",
          "descendingMapView",
          "entrySetView",
          "navigableKeySetView");

  public final @Nullable FieldInfo field;
  public final Class<?> owner;
  public final long offset;
  public final char kind;
  final String key;

  /** Whether a thread may write it after another thread could see it. If not, reads are free. */
  boolean watched;

  /** Whether its plain accesses are switch points, because they race. */
  boolean promoted;

  Variable(Class<?> owner, FieldInfo field) {
    this.field = field;
    this.owner = owner;
    this.offset = Memory.offsetOf(owner, field.name());
    this.kind = field.kind();
    this.key = GuestClasses.plain(owner.getName()) + "." + field.name();
  }

  Variable(Class<?> owner) {
    this.field = null;
    this.owner = owner;
    this.offset = 0;
    this.kind = owner.isArray() ? Memory.kindOf(owner.getComponentType()) : Memory.REFERENCE;
    this.key = GuestClasses.plain(owner.getTypeName());
  }

  void follow(Policy policy) {
    watched = policy.watches(key) || isMeantToBeShared();
    promoted = policy.promotes(key);
  }

  boolean isCachedView() {
    return field != null && field.origin() == Origin.JDK && CACHED_VIEWS.contains(field.name());
  }

  /** Users expect a step at each access to these, even if nobody writes them. */
  private boolean isMeantToBeShared() {
    return field != null
        && field.isVolatile()
        && (field.origin() == Origin.OWN || key.startsWith("java.util.concurrent.atomic."));
  }
}
