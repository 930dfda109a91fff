package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javajs.util.P3;
import org.jmol.modelset.Atom;
import org.jmol.viewer.Viewer;
import org.junit.jupiter.api.Test;

/**
 * One line of Jmol 16 has doubles, P3d and M3d where the Jmol that we compile against has floats,
 * P3 and M3. The tests do not run on that line, so what could not link in it is forbidden.
 */
class JmolLinkageTest {
  private static final Pattern JMOL =
      Pattern.compile("(org\\.jmol|org\\.openscience\\.jmol|javajs)\\..*");
  private static final Pattern MADE_OF_FLOATS =
      Pattern.compile("javajs\\.util\\.([PTVM][34]|M34|A4|Quat)");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.initio.editor", "org.initio.harness");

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
    assertThat(CLASSES.contain(RobotDesk.class)).isTrue();
    assertThat(unportable(CLASSES)).as("Use JmolPoints or a script instead").isEmpty();
  }

  /** This also reaches the code that no test runs. */
  @Test
  void everyFieldAndMethodThatIsUsedExistsInTheUsersOwnJmol() throws IOException {
    Path jar = Installed.OWN_JMOL;
    assumeTrue(Files.exists(jar), "Debian's Jmol is not installed: apt install jmol");
    try (URLClassLoader jmol =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      assertThat(usesOfJmol(CLASSES).filter(use -> !links(use.getTarget(), jmol)))
          .map(JavaAccess::getDescription)
          .isEmpty();
    }
  }

  @Test
  void theRuleFindsFieldsTypesAndParameters() {
    assertThat(
            String.join("\n", unportable(new ClassFileImporter().importClasses(Unportable.class))))
        .contains("coordinate(", "point(", "rotation(", "setting(");
  }

  private static List<String> unportable(JavaClasses classes) {
    Stream<String> types =
        classes.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> isMadeOfFloats(use.getTargetClass()))
            .map(use -> use.getDescription());
    Stream<String> members =
        usesOfJmol(classes)
            .filter(access -> signature(access.getTarget()).anyMatch(JmolLinkageTest::changes))
            .map(JavaAccess::getDescription);
    return Stream.concat(types, members).toList();
  }

  private static Stream<JavaAccess<?>> usesOfJmol(JavaClasses classes) {
    return classes.stream()
        .flatMap(type -> type.getAccessesFromSelf().stream())
        .filter(access -> JMOL.matcher(access.getTargetOwner().getName()).matches());
  }

  private static boolean links(AccessTarget target, ClassLoader jmol) {
    try {
      Class<?> owner = Class.forName(target.getOwner().getName(), false, jmol);
      List<Class<?>> types = new ArrayList<>();
      for (JavaClass type : signature(target).toList()) {
        types.add(type.isPrimitive() ? type.reflect() : Class.forName(type.getName(), false, jmol));
      }
      Class<?> result = types.remove(0);
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      String name = target.getName();
      boolean isStatic =
          target.resolveMember().orElseThrow().getModifiers().contains(JavaModifier.STATIC);
      if (target instanceof FieldAccessTarget) {
        return owner.getField(name).getType().equals(result);
      } else if (name.equals(JavaConstructor.CONSTRUCTOR_NAME)) {
        lookup.findConstructor(owner, MethodType.methodType(void.class, types));
      } else if (isStatic) {
        lookup.findStatic(owner, name, MethodType.methodType(result, types));
      } else {
        lookup.findVirtual(owner, name, MethodType.methodType(result, types));
      }
      return true;
    } catch (ReflectiveOperationException missing) {
      return false;
    }
  }

  /** The type of the result or the field, and then those of the parameters. */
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
