package org.backhop;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.AndFullName.Predicates.fullNameMatching;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String API = "org.backhop.api..";
  private static final String PROTOCOLS = "org.backhop.protocols..";
  private static final String RUNTIME = "org.backhop.runtime..";
  private static final String JAVA = "java..";
  private static final String NULLNESS = "org.jspecify..";

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/contract/"))
          .importPackages("org.backhop");

  @Test
  void theApiStandsAlone() {
    onlyUses(API, API, JAVA, NULLNESS);
  }

  @Test
  void protocolsAndTheRuntimeUseTheApiAlone() {
    onlyUses(PROTOCOLS, PROTOCOLS, API, JAVA, NULLNESS);
    onlyUses(RUNTIME, RUNTIME, API, JAVA, NULLNESS);
  }

  @Test
  void protocolsAreReachedOnlyAsPluginsAre() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PROTOCOLS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PROTOCOLS)
        .check(SOURCE);
  }

  @Test
  void noPublishedNumberComesFromTheTestkit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.backhop.testkit..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.backhop.testkit..")
        .check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    // api.text is a part of the API that only its name sets apart.
    slices()
        .matching("org.backhop.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAnyPackage("org.backhop.api.text"), resideInAnyPackage("org.backhop.api"))
        .check(SOURCE);
  }

  @Test
  void protocolFamiliesFormNoCycle() {
    slices().matching("org.backhop.protocols.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void protocolsHaveNoThreadsFilesClocksOrRandomnessOfTheirOwn() {
    noClasses()
        .that()
        .resideInAPackage(PROTOCOLS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "java.util.concurrent..", "java.nio.file..", "java.net..", "java.time..")
                .or(belongToAnyOf(Thread.class, Random.class, SplittableRandom.class)))
        .orShould()
        .callMethodWhere(
            target(
                fullNameMatching(
                    "java\\.lang\\.(Math\\.random|System\\.(?!arraycopy)).*|java\\.io\\.(?!ByteArray).*")))
        .check(SOURCE);
  }

  @Test
  void protocolsHaveNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage(PROTOCOLS)
        .should()
        .beFinal()
        .check(SOURCE);
  }

  @Test
  void everyPackageMarksNullness() {
    classes()
        .should(
            be(
                describe(
                    "in a @NullMarked package",
                    type -> type.getPackage().isAnnotatedWith(NullMarked.class))))
        .check(SOURCE);
  }

  private static void onlyUses(String module, String... allowed) {
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(SOURCE);
  }
}
