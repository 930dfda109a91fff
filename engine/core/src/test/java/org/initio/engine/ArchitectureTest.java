package org.initio.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.initio.engine");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.initio.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void knowsNothingOfTheEditorFilesOrTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.jmol..",
            "org.openscience..",
            "javax.swing..",
            "java.awt..",
            "java.nio.file..",
            "java.net..")
        .check(ENGINE);
  }

  @Test
  void hasNoMutableStatics() {
    fields().that().areStatic().should().beFinal().check(ENGINE);
  }
}
