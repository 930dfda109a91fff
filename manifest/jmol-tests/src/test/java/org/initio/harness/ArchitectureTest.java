package org.initio.harness;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules for everything a user touches. */
class ArchitectureTest {
  private static final JavaClasses PLUGIN =
      new ClassFileImporter()
          .importPackages("org.initio.plugin", "org.initio.editor", "org.initio.cli");

  @Test
  void onlyTheAdapterKnowsJmol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.initio.editor.jmol..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jmol..", "javajs..", "org.openscience.jmol..")
        .check(PLUGIN);
  }

  @Test
  void onlyTheEnginesExportedPackagesAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.initio.engine..")
                .and(
                    not(
                        resideInAnyPackage(
                            "org.initio.engine",
                            "org.initio.engine.atomic",
                            "org.initio.engine.basis",
                            "org.initio.engine.context",
                            "org.initio.engine.minimise",
                            "org.initio.engine.molecule",
                            "org.initio.engine.notice",
                            "org.initio.engine.request",
                            "org.initio.engine.result",
                            "org.initio.engine.theory"))))
        .check(PLUGIN);
  }

  @Test
  void jobsAndSessionsKnowNoSwing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.initio.plugin..",
            "org.initio.editor.model",
            "org.initio.editor.overlay",
            "org.initio.editor.session",
            "org.initio.editor.script")
        .or()
        .implement("org.initio.editor.panel.Feature")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "org.osgi..")
        .check(PLUGIN);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.initio.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void noPackageOfTheEditorHasOverTwentyFiles() {
    Map<String, Long> files =
        PLUGIN.that(resideInAPackage("org.initio.editor..")).stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    assertThat(files)
        .isNotEmpty()
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void nothingStaticChanges() {
    fields().that().areStatic().should().beFinal().check(PLUGIN);
  }
}
