package org.initio.editor.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Highlight;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.model.Measurements;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.editor.overlay.Colours;
import org.initio.editor.result.DerivedProperties;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.write.Columns;

/** The labels and colours that put a result's numbers on its atoms and bonds. */
final class Labels {

  static final int BOND = 0xFFF2CC;
  private static final int ANGLE = 0xD5F0DC;
  private static final int HIGHLIGHT = 0xA8F0FF;

  /** With more, the labels would hide the molecule, so similar angles are labelled once. */
  private static final int MOST_ANGLES = 3;

  /** In angstrom from the apex. */
  private static final double ANGLE_REACH = 0.75;

  private Labels() {}

  /**
   * The charge that gets the full colour: the largest, but at least 0.5 so that tiny ones stay
   * pale.
   */
  static double fullCharge(List<Double> charges) {
    return Math.max(
        0.5, Math.ceil(10 * charges.stream().mapToDouble(Math::abs).max().orElse(0)) / 10);
  }

  static List<Integer> colours(List<Double> charges) {
    double full = fullCharge(charges);
    return charges.stream().map(charge -> Colours.redToBlue(charge / full)).toList();
  }

  static List<Label> charges(Drawing drawing, List<Double> charges) {
    List<Label> labels = new ArrayList<>();
    for (double charge : charges) {
      Chip chip =
          new Chip(Wording.change(charge, 2), Colours.redToBlue(Math.copySign(0.2, charge)));
      labels.add(new Label(drawing.atoms().get(labels.size()).position(), chip));
    }
    return labels;
  }

  static List<Label> bonds(
      Outcome outcome, DerivedProperties properties, boolean lengths, boolean orders) {
    List<Vector3> positions = outcome.drawing().positions();
    List<Label> labels = new ArrayList<>();
    for (List<Integer> bond : Measurements.bonds(outcome.drawing())) {
      List<String> parts = new ArrayList<>();
      List<String> brief = new ArrayList<>();
      if (lengths) {
        parts.add(measure(outcome, bond));
        brief.add(Measurements.text(positions, bond));
      }
      Optional<Double> order = orders ? properties.bondOrder(bond) : Optional.empty();
      if (order.isPresent()) {
        parts.add((lengths ? "order " : "") + Columns.fixed(order.get(), 2));
        brief.add(Columns.fixed(order.get(), 2));
      }
      if (!parts.isEmpty()) {
        Chip chip = new Chip(String.join("\n", parts), BOND);
        labels.add(new Label(place(positions, bond), chip, String.join("\n", brief)));
      }
    }
    return labels;
  }

  static List<Label> angles(Outcome outcome) {
    List<Vector3> positions = outcome.drawing().positions();
    List<List<Integer>> angles = Measurements.angles(outcome.drawing());
    Set<String> seen = new HashSet<>();
    List<Label> labels = new ArrayList<>();
    for (List<Integer> angle : angles) {
      List<Integer> elements =
          angle.stream()
              .map(atom -> outcome.drawing().atoms().get(atom).atomicNumber())
              .sorted()
              .toList();
      if (seen.add(
              angle.get(1) + " " + elements + Math.round(Measurements.value(positions, angle) / 5))
          || angles.size() <= MOST_ANGLES) {
        Chip chip = new Chip(measure(outcome, angle), ANGLE);
        labels.add(new Label(place(positions, angle), chip, value(positions, angle)));
      }
    }
    return labels;
  }

  /** Marks an atom with its name and charge, a bond with its length, or an angle with its size. */
  static Highlight highlight(Drawing drawing, List<Double> charges, List<Integer> atoms) {
    List<Vector3> positions = drawing.positions();
    String text =
        atoms.size() > 1
            ? value(positions, atoms)
            : Wording.atoms(drawing, atoms) + "\n" + Wording.change(charges.get(atoms.get(0)), 2);
    return new Highlight(
        atoms.stream().map(positions::get).toList(),
        new Label(place(positions, atoms), new Chip(text, HIGHLIGHT)));
  }

  /** On an atom, in the middle of a bond, or between the arms of an angle. */
  private static Vector3 place(List<Vector3> positions, List<Integer> atoms) {
    Vector3 first = positions.get(atoms.get(0));
    Vector3 last = positions.get(atoms.get(atoms.size() - 1));
    if (atoms.size() < 3) {
      return first.plus(last).times(0.5);
    }
    Vector3 apex = positions.get(atoms.get(1));
    Vector3 arm = first.minus(apex).normalised();
    Vector3 between = arm.plus(last.minus(apex).normalised());
    Vector3 outwards = between.length() > 0.05 ? between : arm.cross(new Vector3(0.01, 0.02, 1));
    return apex.plus(outwards.normalised().times(ANGLE_REACH));
  }

  private static String value(List<Vector3> positions, List<Integer> atoms) {
    return Measurements.text(positions, atoms) + Measurements.unit(atoms);
  }

  private static String measure(Outcome outcome, List<Integer> atoms) {
    String change = Measurements.change(outcome, atoms);
    return value(outcome.drawing().positions(), atoms)
        + (change.matches("[0.]*") ? "" : "\n(" + change + ")");
  }
}
