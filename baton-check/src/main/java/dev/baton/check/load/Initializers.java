package dev.baton.check.load;

import dev.baton.check.code.Initializer;
import dev.baton.check.code.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Decides how each class is initialised. The program's static initialisers become ordinary methods
 * that each run calls. The platform's stay with the JVM, as do those of the program that no thread
 * can tell from not being there: plain enums, and what javac adds for switches and assertions.
 */
final class Initializers {
  static final int NONE = -1;
  static final String METHOD = "$initialize";

  private static final String CLINIT = "<clinit>";
  private static final int LENGTH_OF_ASSERTION_SETUP = 8;
  private static final Set<String> ENUM_BUILDERS = Set.of(CLINIT, "<init>", "$values");

  private final ClassFiles files;
  private final Map<String, Integer> numbers = new HashMap<>();

  Initializers(ClassFiles files) {
    this.files = files;
  }

  /** The number of a class's {@link Initializer}, or NONE if runs need not initialise it. */
  int numberOf(@Nullable ClassFile file) {
    if (file == null || file.origin == null || file.origin.isPlatform()) {
      return NONE;
    }
    Integer number = numbers.get(file.name());
    if (number == null) {
      numbers.put(file.name(), NONE); // A cyclic hierarchy fails later, when it is loaded.
      number = register(file);
      numbers.put(file.name(), number);
    }
    return number;
  }

  private int register(ClassFile file) {
    List<Integer> before = new ArrayList<>();
    if (!file.isInterface()) {
      before.add(numberOf(files.find(file.header.superName)));
      interfacesInitializedWith(file).forEach(supertype -> before.add(numberOf(supertype)));
      before.removeIf(number -> number == NONE);
    }
    boolean hasCode =
        file.method(CLINIT, "()V") != null && !(before.isEmpty() && isUnobservable(file.parse()));
    return hasCode || !before.isEmpty()
        ? Table.INITIALIZERS.add(
            new Initializer(files.loadedBinaryName(file.name()), hasCode, before))
        : NONE;
  }

  /** A class's interfaces that have default methods, each after its own (JLS 12.4.2, step 7). */
  List<ClassFile> interfacesInitializedWith(ClassFile file) {
    List<ClassFile> found = new ArrayList<>();
    addInterfaces(file, new HashSet<>(), found);
    return found;
  }

  private void addInterfaces(ClassFile file, Set<String> seen, List<ClassFile> found) {
    for (String name : file.header.interfaces) {
      ClassFile supertype = seen.add(name) ? files.find(name) : null;
      if (supertype != null) {
        addInterfaces(supertype, seen, found);
        if (hasDefaultMethod(supertype)) {
          found.add(supertype);
        }
      }
    }
  }

  /** Makes a class's static initialiser an ordinary method, if each run must call it. */
  void detach(ClassFile file, ClassNode node) {
    MethodNode initializer = find(node);
    if (initializer == null || numberOf(file) == NONE) {
      return;
    }
    initializer.name = METHOD;
    initializer.access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    for (FieldNode field : node.fields) {
      if ((field.access & Opcodes.ACC_STATIC) != 0 && field.value == null) {
        field.access &= ~Opcodes.ACC_FINAL;
      }
    }
  }

  /** Tells the machine when an initialiser that stays with the JVM begins and ends. */
  static void markTimeless(ClassNode node) {
    MethodNode initializer = find(node);
    if (initializer == null) {
      return;
    }
    LabelNode start = new LabelNode();
    LabelNode failed = new LabelNode();
    LabelNode done = new LabelNode();
    for (AbstractInsnNode instruction : Code.instructionsOf(initializer)) {
      if (instruction.getOpcode() == Opcodes.RETURN) {
        initializer.instructions.insert(instruction, new Code().jump(Opcodes.GOTO, done).list);
        initializer.instructions.remove(instruction);
      }
    }
    initializer.instructions.insert(new Code().hook("beginTimeless", "()V").add(start).list);
    Code end = new Code().add(failed);
    end.hook("failTimeless", "(Ljava/lang/Throwable;)Ljava/lang/Throwable;").op(Opcodes.ATHROW);
    end.add(done).constant(Type.getObjectType(node.name));
    end.hook("endTimeless", "(Ljava/lang/Class;)V").op(Opcodes.RETURN);
    initializer.instructions.add(end.list);
    initializer.tryCatchBlocks.add(new TryCatchBlockNode(start, failed, failed, null));
  }

  private static @Nullable MethodNode find(ClassNode node) {
    for (MethodNode method : node.methods) {
      if (method.name.equals(CLINIT)) {
        return method;
      }
    }
    return null;
  }

  private static boolean hasDefaultMethod(ClassFile file) {
    for (MethodNode method : file.header.methods) {
      if (!Hierarchy.is(method, Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUnobservable(ClassNode node) {
    MethodNode initializer = find(node);
    List<AbstractInsnNode> code =
        initializer == null ? List.of() : Code.instructionsOf(initializer);
    if (code.size() == LENGTH_OF_ASSERTION_SETUP
        && code.get(LENGTH_OF_ASSERTION_SETUP - 2) instanceof FieldInsnNode store
        && store.name.equals(Names.ASSERTIONS_DISABLED)) {
      return true;
    }
    return (node.access & Opcodes.ACC_ENUM) != 0 ? isPlainEnum(node) : isSwitchMap(node, code);
  }

  private static boolean isPlainEnum(ClassNode node) {
    for (MethodNode method : node.methods) {
      if (ENUM_BUILDERS.contains(method.name)) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (!staysWithin(node.name, instruction)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean staysWithin(String owner, AbstractInsnNode instruction) {
    return switch (instruction) {
      case MethodInsnNode call ->
          ENUM_BUILDERS.contains(call.name)
              && (call.owner.equals(owner) || call.owner.equals("java/lang/Enum"));
      case FieldInsnNode field -> field.owner.equals(owner);
      case TypeInsnNode type -> type.desc.equals(owner);
      default -> {
        int opcode = instruction.getOpcode();
        yield opcode <= Opcodes.ALOAD
            || opcode == Opcodes.DUP
            || opcode == Opcodes.AASTORE
            || Code.isReturn(opcode);
      }
    };
  }

  private boolean isSwitchMap(ClassNode node, List<AbstractInsnNode> code) {
    for (FieldNode field : node.fields) {
      if (!field.name.startsWith("$SwitchMap$")) {
        return false;
      }
    }
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof MethodInsnNode call && numberOf(files.find(call.owner)) != NONE) {
        return false;
      }
    }
    return (node.access & Opcodes.ACC_SYNTHETIC) != 0;
  }
}
