package org.initio.plugin.write;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.Geometry;

/** The report's bond lengths and angles, with bonds judged by covalent radii. */
final class BondTable {
  private static final int CELLS_IN_ROW = 3;

  private BondTable() {}

  static String of(Molecule molecule) {
    List<String> lengths = new ArrayList<>();
    List<String> angles = new ArrayList<>();
    for (int centre = 0; centre < molecule.size(); centre++) {
      List<Integer> bonded = Geometry.bondedTo(molecule, centre);
      for (int i = 0; i < bonded.size(); i++) {
        Vector3 arm = molecule.position(bonded.get(i)).minus(molecule.position(centre));
        if (bonded.get(i) > centre) {
          lengths.add(
              cell(molecule, arm.length() * Units.ANGSTROM_PER_BOHR, 4, centre, bonded.get(i)));
        }
        for (int other : bonded.subList(i + 1, bonded.size())) {
          Vector3 second = molecule.position(other).minus(molecule.position(centre));
          double degrees = Math.toDegrees(Math.atan2(arm.cross(second).length(), arm.dot(second)));
          angles.add(cell(molecule, degrees, 2, bonded.get(i), centre, other));
        }
      }
    }
    return table("Bond lengths (angstrom)", lengths) + table("Bond angles (degrees)", angles);
  }

  private static String cell(Molecule molecule, double value, int decimals, int... atoms) {
    StringJoiner name = new StringJoiner("-");
    for (int atom : atoms) {
      name.add(Columns.label(molecule, atom));
    }
    return Columns.left(name.toString(), 13) + Columns.fixed(value, 7, decimals);
  }

  private static String table(String title, List<String> cells) {
    StringBuilder text = new StringBuilder(cells.isEmpty() ? "" : "\n" + title + "\n");
    for (int i = 0; i < cells.size(); i += CELLS_IN_ROW) {
      List<String> row = cells.subList(i, Math.min(i + CELLS_IN_ROW, cells.size()));
      text.append("  ").append(String.join("      ", row)).append('\n');
    }
    return text.toString();
  }
}
