package dev.baton.tests;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user of a module can name: a line for each type, and under it one for each member. */
final class JavaApi {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private JavaApi() {}

  private static List<String> exportsOf(String module) throws IOException {
    String descriptor =
        Files.readString(Project.ROOT.resolve(module + "/src/main/java/module-info.java"));
    return EXPORT.matcher(descriptor).results().map(export -> export.group(1)).sorted().toList();
  }

  static List<String> of(String module) throws IOException {
    List<String> exported = exportsOf(module);
    List<String> lines = new ArrayList<>();
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(exported).stream()
            .filter(type -> exported.contains(type.getPackageName()))
            .sorted(Comparator.comparing(JavaClass::getName))
            .map(JavaClass::reflect)
            .filter(JavaApi::isVisible)
            .forEach(
                type -> {
                  lines.add(heading(type));
                  members(type)
                      .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                      .sorted(
                          Comparator.comparing(Member::getName).thenComparing(JavaApi::describe))
                      .map(member -> "  " + describe(member))
                      .distinct()
                      .forEach(lines::add);
                });
    return lines;
  }

  private static String heading(Class<?> type) {
    String supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> supertype != Object.class)
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    return type.toGenericString() + (supertypes.isEmpty() ? "" : " : " + shorten(supertypes));
  }

  /** With those of a hidden superclass, which has no heading of its own. */
  private static Stream<Member> members(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    Stream<Member> inherited =
        parent == null || isVisible(parent)
            ? Stream.empty()
            : members(parent).filter(member -> !(member instanceof Constructor));
    Stream<Member> declared =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of);
    return Stream.concat(declared, inherited);
  }

  private static String describe(Member member) {
    String text =
        switch (member) {
          case Method method when method.getDefaultValue() != null ->
              method.toGenericString() + " default " + method.getDefaultValue();
          case Method method -> method.toGenericString();
          case Constructor<?> constructor -> constructor.toGenericString();
          default -> ((Field) member).toGenericString();
        };
    String owner = member.getDeclaringClass().getName() + ".";
    return shorten(text.replace(owner, "").replaceAll("^public |synchronized ", ""));
  }

  /** Drops the packages that can be guessed. */
  private static String shorten(String text) {
    return text.replaceAll("\\b(java|dev\\.baton)(\\.[a-z]+)+\\.(?=[A-Z])", "");
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
