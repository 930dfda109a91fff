package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javajs.util.P3;
import org.jmol.modelset.Atom;
import org.jmol.viewer.Viewer;
import org.junit.jupiter.api.Test;

/**
 * One line of Jmol 16 has doubles, P3d and M3d where the Jmol that we compile against has floats,
 * P3 and M3. The tests do not run on that line, so this forbids what could not link in it.
 */
class JmolLinkageTest {
  private static final Pattern JMOL =
      Pattern.compile("(org\\.jmol|org\\.openscience\\.jmol|javajs)\\..*");
  private static final Pattern MADE_OF_FLOATS =
      Pattern.compile("javajs\\.util\\.([PTVM][34]|M34|A4|Quat)");

  /** Each method breaks the rule in its own way. */
  static final class Unportable {
    double coordinate(Atom atom) {
      return atom.x;
    }

    Object point() {
      return new P3();
    }

    Object rotation(Viewer viewer) {
      return viewer.tm.matrixRotate;
    }

    void setting(Viewer viewer) {
      viewer.setFloatProperty("vectorScale", 2);
    }
  }

  @Test
  void neitherThePluginNorTheHarnessNamesJmolsFloats() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.initio.editor", "org.initio.harness");

    assertThat(classes.contain(RobotDesk.class)).isTrue();
    assertThat(unportable(classes)).as("Use JmolPoints or a script instead").isEmpty();
  }

  @Test
  void theRuleFindsFieldsTypesAndParameters() {
    assertThat(String.join("\n", unportable(new ClassFileImporter().importClasses(Unportable.class))))
        .contains("coordinate(", "point(", "rotation(", "setting(");
  }

  private static List<String> unportable(JavaClasses classes) {
    Stream<String> types =
        classes.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> isMadeOfFloats(use.getTargetClass()))
            .map(use -> use.getDescription());
    Stream<String> members =
        classes.stream()
            .flatMap(type -> type.getAccessesFromSelf().stream())
            .filter(access -> JMOL.matcher(access.getTargetOwner().getName()).matches())
            .filter(access -> signature(access.getTarget()).anyMatch(JmolLinkageTest::changes))
            .map(JavaAccess::getDescription);
    return Stream.concat(types, members).toList();
  }

  private static Stream<JavaClass> signature(AccessTarget target) {
    return target instanceof CodeUnitAccessTarget call
        ? Stream.concat(Stream.of(call.getRawReturnType()), call.getRawParameterTypes().stream())
        : Stream.of(((FieldAccessTarget) target).getRawType());
  }

  private static boolean changes(JavaClass type) {
    return type.getBaseComponentType().isEquivalentTo(float.class) || isMadeOfFloats(type);
  }

  private static boolean isMadeOfFloats(JavaClass type) {
    return MADE_OF_FLOATS.matcher(type.getBaseComponentType().getName()).matches();
  }
}
