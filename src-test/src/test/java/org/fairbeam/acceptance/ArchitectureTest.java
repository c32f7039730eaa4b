package org.fairbeam.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairbeam.channel.Obstacle;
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

  /** A public package wraps its internal ones, which may in turn name its value types. */
  @Test
  void internalPackagesFormNoCycle() {
    slices().matching("org.fairbeam.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("org.fairbeam.(**).internal.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest(name = "{0}.{1} uses only: {2}")
  @CsvSource({
    "simulation.internal, world, ''",
    "simulation.internal, link, world",
    "simulation.internal, control, world link",
    "simulation.internal, metrics, world link",
    "simulation.internal, site, world",
    "channel.internal, antenna, ''",
    "channel.internal, law, ''",
    "channel.internal, obstacle, ''",
    "channel.internal, kernel, ''",
    "channel.internal, fading, kernel",
    "channel.internal, estimate, kernel",
    "channel.internal, field, fading kernel law obstacle",
    "solver.internal, math, ''",
    "solver.internal, model, math",
    "solver.internal, bound, model math",
    "solver.internal, precoder, math",
    "solver.internal, network, precoder baseline ma search model math",
    "solver.internal, search, model math",
    "solver.internal, ma, search model math",
    "solver.internal, baseline, bound model math",
    "mobility.trace.internal, text, ''",
    "mobility.trace.internal, recording, text",
    "mobility.trace.internal, format, recording text",
    "io.internal, yaml, ''",
    "io.internal, output, ''",
    "io.internal, page, ''",
    "io.internal, bind, yaml",
    "io.internal, buildings, bind",
    "io.internal, scenario, bind buildings channels serve yaml",
    "io.internal, results, bind output",
    "io.internal, report, page results",
    "io.internal, sweep, bind results yaml",
  })
  void internalPackagesPointOneWay(String parent, String name, String allowed) {
    String prefix = "org.fairbeam." + parent + ".";
    Set<String> used =
        CLASSES.stream()
            .filter(type -> type.getPackageName().equals(prefix + name))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getPackageName())
            .filter(target -> target.startsWith(prefix))
            .map(target -> target.substring(prefix.length()))
            .collect(Collectors.toSet());

    assertThat(used).contains(name).isSubsetOf((name + " " + allowed).split(" "));
  }

  @Test
  void theSimulationsPartsKnowNeitherEnginesNorListeners() {
    noClasses()
        .that()
        .resideInAPackage("org.fairbeam.simulation.internal.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.fairbeam.simulation")
        .check(CLASSES);
  }

  @Test
  void onlyTheEnvironmentSeesBehindPropagation() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fairbeam.channel..")
        .and()
        .doNotHaveSimpleName("Environment")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org.fairbeam.channel..*(SurfaceChannel|Medium|Wavefront)")
        .check(CLASSES);
  }

  @Test
  void onlySolidReadsAnObstaclesCorners() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Solid")
        .should()
        .callMethod(Obstacle.class, "from")
        .orShould()
        .callMethod(Obstacle.class, "to")
        .check(CLASSES);
  }

  @Test
  void everyClassIsEasyToFind() throws IOException {
    List<Path> files;
    try (Stream<Path> modules = Files.list(Outcome.ROOT)) {
      files =
          modules
              .map(module -> module.resolve("src/main/java"))
              .filter(Files::isDirectory)
              .flatMap(root -> Streams.stream(MoreFiles.fileTraverser().breadthFirst(root)))
              .filter(file -> file.getFileName().toString().matches("[A-Z].*\\.java"))
              .map(Outcome.ROOT::relativize)
              .toList();
    }
    String released = Files.readString(Outcome.ROOT.resolve("src-test/released/0.1.0/api.txt"));

    assertThat(files)
        .extracting(file -> file.getName(0).resolve(file.getFileName()))
        .doesNotHaveDuplicates();
    assertThat(
            files.stream()
                .filter(file -> !released.contains(typeName(file)))
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .allSatisfy(
            (folder, count) -> assertThat(count).as("files in %s", folder).isLessThanOrEqualTo(22));
  }

  private static String typeName(Path file) {
    return Joiner.on('.').join(file.subpath(4, file.getNameCount())).replace(".java", "");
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
    "paper, mobility solver policy channel scenario simulation io",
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
        .resideInAPackage("org.fairbeam.policy..")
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
