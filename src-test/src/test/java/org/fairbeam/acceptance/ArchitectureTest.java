package org.fairbeam.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairbeam.mobility.Mobility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/bench/"))
          .importPackages("org.fairbeam");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.fairbeam.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest(name = "{0} uses only: {1}")
  @CsvSource({
    "mobility, ''",
    "solver, ''",
    "policy, mobility",
    "channel, mobility solver",
    "scenario, mobility solver policy channel",
    "simulation, mobility solver policy channel scenario",
    "io, mobility solver policy channel scenario simulation",
  })
  void dependenciesPointOneWay(String part, String allowed) {
    Set<String> used =
        CLASSES.stream()
            .filter(type -> partOf(type).equals(part))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> partOf(dependency.getTargetClass()))
            .collect(Collectors.toSet());

    assertThat(used).contains(part).isSubsetOf((part + " outside " + allowed).split(" "));
  }

  @Test
  void aPolicyCannotReachATrack() {
    noClasses()
        .that()
        .resideInAPackage("org.fairbeam.policy")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Mobility.class)
        .check(CLASSES);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    Stream<JavaMember> api =
        CLASSES.stream()
            .filter(type -> isPublic(type) && !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC));

    assertThat(
            api.filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName))
        .isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static String partOf(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith("org.fairbeam.") ? name.split("\\.", -1)[2] : "outside";
  }
}
