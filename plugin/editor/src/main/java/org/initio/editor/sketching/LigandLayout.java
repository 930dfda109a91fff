package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.initio.engine.molecule.Vector3;

/** Spreads a centre's ligands evenly in a sketch, with those of a square plane cis as in space. */
final class LigandLayout {
  private static final double TRANS_COSINE = -0.85;

  private final StereoMolecule sketch;
  private final int centre;
  private final IntFunction<Vector3> inSpace;

  private LigandLayout(StereoMolecule sketch, int centre, IntFunction<Vector3> inSpace) {
    this.sketch = sketch;
    this.centre = centre;
    this.inSpace = inSpace;
  }

  static void arrange(StereoMolecule sketch, IntFunction<Vector3> inSpace) {
    sketch.ensureHelperArrays(Molecule.cHelperRings);
    for (int atom = 0; atom < sketch.getAtoms(); atom++) {
      if (sketch.getAllConnAtoms(atom) >= (sketch.isMetalAtom(atom) ? 4 : 5)) {
        new LigandLayout(sketch, atom, inSpace).arrange();
      }
    }
  }

  /** Only a ligand that is in no ring with the centre can be turned. */
  private void arrange() {
    List<Integer> around = Site.around(sketch, centre);
    List<Integer> turnable = new ArrayList<>(around);
    turnable.removeIf(ligand -> sketch.isRingBond(Site.bondBetween(sketch, centre, ligand)));
    if (turnable.size() == around.size()) {
      for (int i = 0; i < around.size(); i++) {
        turn(around.get(i), (2 * i + 1) * Math.PI / around.size());
      }
    }
    for (int i = 1; i < turnable.size() && around.size() == 4; i++) {
      for (int j = 0; j < i && showsTransAsCis(); j++) {
        swap(turnable.get(i), turnable.get(j));
        if (showsTransAsCis()) {
          swap(turnable.get(i), turnable.get(j));
        }
      }
    }
  }

  private boolean showsTransAsCis() {
    List<Vector3> arms =
        Site.around(sketch, centre).stream()
            .map(ligand -> inSpace.apply(ligand).minus(inSpace.apply(centre)).normalised())
            .toList();
    return arms.get(0).dot(arms.get(1)) < TRANS_COSINE
        || arms.get(1).dot(arms.get(2)) < TRANS_COSINE;
  }

  private void swap(int first, int second) {
    double angle = sketch.getBondAngle(centre, first);
    turn(first, sketch.getBondAngle(centre, second));
    turn(second, angle);
  }

  /** OpenChemLib measures angles from the y axis towards the x axis. */
  private void turn(int ligand, double toAngle) {
    boolean[] member = new boolean[sketch.getAllAtoms()];
    sketch.getSubstituent(centre, ligand, member, null, null);
    double by = toAngle - sketch.getBondAngle(centre, ligand);
    for (int atom = 0; atom < member.length; atom++) {
      if (member[atom]) {
        double x = sketch.getAtomX(atom) - sketch.getAtomX(centre);
        double y = sketch.getAtomY(atom) - sketch.getAtomY(centre);
        sketch.setAtomX(atom, sketch.getAtomX(centre) + x * Math.cos(by) + y * Math.sin(by));
        sketch.setAtomY(atom, sketch.getAtomY(centre) - x * Math.sin(by) + y * Math.cos(by));
      }
    }
  }
}
