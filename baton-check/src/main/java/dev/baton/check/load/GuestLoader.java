package dev.baton.check.load;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import dev.baton.check.code.Resumer;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Policy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Defines one machine's copy of a program, and hands that copy's hooks their machine. */
final class GuestLoader extends ClassLoader implements GuestClasses, Supplier<Machine> {
  private static final String BRIDGE_PACKAGE = Names.BRIDGE.replace('/', '.');

  private final LoadedProgram program;
  private final Machine machine;
  private final Map<Class<?>, Origin> origins = new HashMap<>();
  private final List<Class<?>> own = new ArrayList<>();
  private final Map<String, Resumer> resumers = new HashMap<>();

  GuestLoader(LoadedProgram program, Policy policy) {
    super(Machine.LOADER_NAME, GuestLoader.class.getClassLoader());
    this.program = program;
    machine = new Machine(this, policy);
  }

  @Override
  public Machine get() {
    return machine;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    if (name.startsWith(BRIDGE_PACKAGE)) {
      String file = name.replace('.', '/') + ".class";
      return define(name, ClassPath.readAll(getParent().getResourceAsStream(file), file));
    }
    if (name.startsWith("java.") || name.startsWith("jdk.") || program.isReal(name)) {
      return getParent().loadClass(name);
    }
    Origin origin = program.originOf(name);
    byte[] bytes = origin == null ? null : program.bytesOf(name);
    if (origin == null || bytes == null) {
      throw new ClassNotFoundException(name);
    }
    Class<?> type = define(name, bytes);
    origins.put(type, origin);
    if (origin == Origin.OWN) {
      own.add(type);
    }
    return type;
  }

  private Class<?> define(String name, byte[] bytes) {
    return defineClass(name, bytes, 0, bytes.length);
  }

  Object instantiate(String className) {
    return instantiate(load(className));
  }

  private static Object instantiate(Class<?> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type.getName(), e);
    }
  }

  @Override
  public Class<?> load(String className) {
    try {
      return loadClass(className);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("class " + className + " is missing", e);
    }
  }

  @Override
  public @Nullable Class<?> find(String plainName) {
    try {
      return Class.forName(program.loadedName(plainName), false, this);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  @Override
  public List<String> providersOf(String serviceName) {
    return program.providersOf(serviceName);
  }

  @Override
  public Resumer resumer(String className) {
    Resumer resumer = resumers.get(className);
    if (resumer == null) {
      byte[] bytes =
          Dispatchers.resumerClass(className.replace('.', '/'), load(className).isInterface());
      resumer = (Resumer) instantiate(define(className + Dispatchers.SUFFIX, bytes));
      resumers.put(className, resumer);
    }
    return resumer;
  }

  @Override
  public @Nullable Origin originOf(Class<?> type) {
    return origins.get(type);
  }

  @Override
  public List<Class<?>> ownClasses() {
    return List.copyOf(own);
  }

  @Override
  public List<FieldInfo> fieldsOf(Class<?> type) {
    return program.fieldsOf(type.getName());
  }

  @Override
  public boolean overrides(Class<?> type, String name, String descriptor) {
    for (Class<?> level = type;
        level != Object.class && level != Enum.class;
        level = level.getSuperclass()) {
      if (!level.isArray() && program.declares(level.getName(), name, descriptor)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int initializerOf(Class<?> type) {
    return originOf(type) == null ? Initializers.NONE : program.initializerOf(type.getName());
  }
}
