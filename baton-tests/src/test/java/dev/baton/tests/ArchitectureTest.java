package dev.baton.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses BATON =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.baton");

  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private static boolean isCore(JavaClass type) {
    return type.getPackageName().matches("dev\\.baton\\.(?!check|net|junit|cli).*");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.baton.(**)").should().beFreeOfCycles().check(BATON);
  }

  @Test
  void arrowsBetweenModulesRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("dev.baton.cli..")
        .layer("junit")
        .definedBy("dev.baton.junit..")
        .layer("net")
        .definedBy("dev.baton.net..")
        .layer("check")
        .definedBy("dev.baton.check..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("junit")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("net")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("check")
        .mayOnlyBeAccessedByLayers("cli", "junit")
        .check(BATON);
  }

  @Test
  void coreNeedsTheJdkAlone() {
    classes()
        .that(describe("are in core", ArchitectureTest::isCore))
        .should()
        .onlyDependOnClassesThat(
            describe(
                "are in core or the JDK, or mark nullness",
                used -> isCore(used) || used.getPackageName().matches("(java|org.jspecify)\\..*|")))
        .check(BATON);
  }

  @Test
  void analysisAndRenderingRunNoProgram() {
    noClasses()
        .that()
        .resideInAnyPackage("..check.analyse", "..check.report", "..check.render")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..check.load..", "..check.vm..", "..check.model..", "..check.explore")
        .check(BATON);
  }

  @Test
  void whatIsExportedNamesOnlyWhatIsExported() throws IOException {
    Set<String> exported = new HashSet<>();
    for (Path descriptor : Project.files("", "module-info.java")) {
      EXPORT.matcher(Files.readString(descriptor)).results().forEach(m -> exported.add(m.group(1)));
    }
    List<String> leaks =
        BATON.stream()
            .filter(type -> exported.contains(type.getPackageName()) && isVisible(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> isVisible(member.getModifiers()))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .filter(type -> type.getPackageName().startsWith("dev.baton"))
                        .anyMatch(t -> !exported.contains(t.getPackageName()) || !isVisible(t)))
            .map(JavaMember::getFullName)
            .toList();

    assertThat(exported).contains("dev.baton.sync", "dev.baton.check");
    // Other packages of core make clauses by this. It is hidden from the Javadoc.
    assertThat(leaks).isSubsetOf("dev.baton.channel.Clause.of(java.util.function.Supplier)");
  }

  private static boolean isVisible(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return !modifiers.contains(JavaModifier.SYNTHETIC)
        && (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED));
  }
}
