package org.initio.editor.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Label;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.write.Columns;

/** The labels and colours that put a result's numbers on its atoms and bonds. */
final class Annotations {
  static final int PLAIN = 0xE8E8E8;

  private static final int BOND = 0xFFF2CC;
  private static final int ANGLE = 0xD5F0DC;

  /** With more, the labels would hide the molecule, so like angles are labelled once. */
  private static final int MOST_ANGLES = 3;

  /** In angstrom from the apex. */
  private static final double ANGLE_REACH = 0.75;

  private Annotations() {}

  /** Red at -1, white at 0 and blue at 1. */
  static int colour(double share) {
    int pale = (int) Math.round(255 * (1 - Math.min(1, Math.abs(share))));
    return share < 0 ? 0xFF0000 | pale << 8 | pale : pale << 16 | pale << 8 | 0xFF;
  }

  /** The charge that gets the full colour: the largest, but never so small as to flatter noise. */
  static double fullCharge(List<Double> charges) {
    return Math.max(
        0.5, Math.ceil(10 * charges.stream().mapToDouble(Math::abs).max().orElse(0)) / 10);
  }

  static List<Integer> colours(List<Double> charges) {
    double full = fullCharge(charges);
    return charges.stream().map(charge -> colour(charge / full)).toList();
  }

  static List<Label> charges(Drawing drawing, List<Double> charges) {
    return IntStream.range(0, charges.size())
        .mapToObj(
            atom ->
                new Label(
                    drawing.atoms().get(atom).position(),
                    new Chip(
                        Wording.change(charges.get(atom), 2),
                        colour(Math.copySign(0.2, charges.get(atom))))))
        .toList();
  }

  static List<Label> bonds(Outcome outcome, Insight insight, Set<Layer> layers) {
    List<Vector3> positions = outcome.drawing().positions();
    List<Label> labels = new ArrayList<>();
    for (List<Integer> bond : Measures.bonds(outcome.drawing())) {
      List<String> parts = new ArrayList<>();
      if (layers.contains(Layer.LENGTHS)) {
        parts.add(measure(outcome, bond));
      }
      if (layers.contains(Layer.BOND_ORDERS)) {
        insight
            .bondOrder(bond)
            .ifPresent(
                order -> parts.add((parts.isEmpty() ? "" : "order ") + Columns.fixed(order, 2)));
      }
      if (!parts.isEmpty()) {
        labels.add(
            new Label(
                positions.get(bond.get(0)).plus(positions.get(bond.get(1))).times(0.5),
                new Chip(String.join("\n", parts), BOND)));
      }
    }
    return labels;
  }

  static List<Label> angles(Outcome outcome) {
    List<Vector3> positions = outcome.drawing().positions();
    List<List<Integer>> angles = Measures.angles(outcome.drawing());
    Set<String> seen = new HashSet<>();
    List<Label> labels = new ArrayList<>();
    for (List<Integer> angle : angles) {
      List<Integer> elements =
          angle.stream()
              .map(atom -> outcome.drawing().atoms().get(atom).atomicNumber())
              .sorted()
              .toList();
      if (seen.add(angle.get(1) + " " + elements + Math.round(Measures.value(positions, angle) / 5))
          || angles.size() <= MOST_ANGLES) {
        Vector3 apex = positions.get(angle.get(1));
        Vector3 arm = positions.get(angle.get(0)).minus(apex).normalised();
        Vector3 between = arm.plus(positions.get(angle.get(2)).minus(apex).normalised());
        Vector3 outwards =
            between.length() > 0.05 ? between : arm.cross(new Vector3(0.01, 0.02, 1));
        labels.add(
            new Label(
                apex.plus(outwards.normalised().times(ANGLE_REACH)),
                new Chip(measure(outcome, angle), ANGLE)));
      }
    }
    return labels;
  }

  private static String measure(Outcome outcome, List<Integer> atoms) {
    String change = Measures.change(outcome, atoms);
    return Measures.text(outcome.drawing().positions(), atoms)
        + Measures.unit(atoms)
        + (change.matches("[0.]*") ? "" : "\n(" + change + ")");
  }
}
