package org.initio.engine.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Vector3;

/**
 * Characters of the groups with one principal axis. Every representation is carried by cos(m phi)
 * and sin(m phi), times 1 or z; its label follows from its characters by Mulliken's rules.
 */
final class AxialTable {
  private static final List<String> GREEK = List.of("sigma", "pi", "delta", "phi", "gamma");

  private final List<SymmetryOperation> operations;
  private final AxialFrame frame;

  // Places in the list of operations; -1 where the group has no such operation.
  private final int inversion;
  private final int horizontalMirror;
  private final int verticalMirror;
  private final int sideAxis;
  private final int alternatingAxis;

  AxialTable(List<SymmetryOperation> operations, AxialFrame frame) {
    this.operations = operations;
    this.frame = frame;
    inversion = CharacterTable.indexOfInversion(operations);
    horizontalMirror = find(Rotations.reflection(frame.z()));
    verticalMirror = find(Rotations.reflection(frame.y()));
    sideAxis = find(Rotations.about(frame.x(), Math.PI));
    alternatingAxis =
        find(
            Rotations.product(
                Rotations.about(frame.z(), Math.PI / frame.order()),
                Rotations.reflection(frame.z())));
  }

  CharacterTable table() {
    return new CharacterTable(name(), irreps(this::mullikenLabel));
  }

  CharacterTable linearTable() {
    return new CharacterTable(inversion >= 0 ? "Dinfh" : "Cinfv", irreps(this::greekLabel));
  }

  private int find(double[][] matrix) {
    return CharacterTable.indexOf(operations, matrix);
  }

  private String name() {
    int n = frame.order();
    if (n == 1) {
      return inversion >= 0 ? "Ci" : horizontalMirror >= 0 ? "Cs" : "C1";
    }
    if (sideAxis >= 0) {
      return "D" + n + (horizontalMirror >= 0 ? "h" : alternatingAxis >= 0 ? "d" : "");
    }
    if (alternatingAxis >= 0) {
      return "S" + 2 * n;
    }
    return "C" + n + (horizontalMirror >= 0 ? "h" : verticalMirror >= 0 ? "v" : "");
  }

  private List<Irrep> irreps(Function<double[], String> naming) {
    List<Irrep> irreps = new ArrayList<>();
    for (int m = 0; m <= frame.order(); m++) {
      for (boolean timesZ : new boolean[] {false, true}) {
        for (double[] characters : charactersOfHarmonics(m, timesZ)) {
          if (irreps.stream()
              .allMatch(old -> Math.abs(Vectors.dot(old.characters(), characters)) < 0.5)) {
            irreps.add(new Irrep(naming.apply(characters), characters));
          }
        }
      }
    }
    return irreps;
  }

  /** One representation if any operation mixes the cosine with the sine, else two. */
  private List<double[]> charactersOfHarmonics(int m, boolean timesZ) {
    double[] cosine = new double[operations.size()];
    double[] sine = new double[operations.size()];
    boolean mixed = false;
    Vector3 y = frame.y();
    for (int g = 0; g < cosine.length; g++) {
      SymmetryOperation operation = operations.get(g);
      Vector3 turned = operation.apply(frame.x());
      double angle = m * Math.atan2(turned.dot(y), turned.dot(frame.x()));
      double zSign = Math.signum(operation.apply(frame.z()).dot(frame.z()));
      double sense = operation.isProper() ? zSign : -zSign;
      cosine[g] = Math.cos(angle) * (timesZ ? zSign : 1);
      sine[g] = sense * cosine[g];
      mixed |= Math.abs(Math.sin(angle)) > Rotations.SAME;
    }
    if (!mixed) {
      return List.of(cosine, sine);
    }
    Vectors.addScaled(cosine, 1, sine);
    return List.of(cosine);
  }

  private String mullikenLabel(double[] characters) {
    // S4, D2d and their like are labelled by the improper axis, which has twice the order.
    boolean byAlternating = alternatingAxis >= 0 && inversion < 0;
    int order = frame.order() * (byAlternating ? 2 : 1);
    int m = windings(characters, byAlternating ? alternatingAxis : principalRotation(), order);
    String label;
    if (characters[0] > 1.5) {
      label = order > 4 ? "e" + m : "e";
    } else if (order == 2 && sideAxis >= 0) {
      boolean evenAboutX = characters[sideAxis] > 0;
      label = m == 0 ? (evenAboutX ? "a" : "b1") : (evenAboutX ? "b3" : "b2");
    } else {
      label =
          (m == 0 ? "a" : "b")
              + bySign(characters, sideAxis >= 0 ? sideAxis : verticalMirror, "1", "2");
    }
    return label
        + (inversion >= 0
            ? bySign(characters, inversion, "g", "u")
            : bySign(characters, horizontalMirror, "'", "''"));
  }

  private String greekLabel(double[] characters) {
    int m = windings(characters, principalRotation(), frame.order());
    return GREEK.get(m)
        + bySign(characters, inversion, "_g", "_u")
        + (m == 0 ? bySign(characters, verticalMirror, "+", "-") : "");
  }

  private int principalRotation() {
    return find(Rotations.about(frame.z(), 2 * Math.PI / frame.order()));
  }

  /** The m for which the character of the generator is the dimension times cos(2 pi m / order). */
  private static int windings(double[] characters, int generator, int order) {
    double cosine = Math.max(-1, Math.min(1, characters[generator] / characters[0]));
    return (int) Math.round(Math.acos(cosine) * order / (2 * Math.PI));
  }

  private static String bySign(double[] characters, int operation, String even, String odd) {
    return operation < 0 ? "" : characters[operation] > 0 ? even : odd;
  }
}
