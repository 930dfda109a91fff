package org.initio.plugin.edit;

import static org.initio.plugin.edit.EditedMolecule.centroid;
import static org.initio.plugin.edit.EditedMolecule.place;
import static org.initio.plugin.edit.EditedMolecule.position;

import java.util.List;
import org.initio.engine.molecule.Vector3;
import org.openscience.cdk.interfaces.IAtom;

/** Makes room around a metal for a side-on ligand, which is wider than the site that it takes. */
final class LigandSpacing {
  /**
   * Half of the cone that a ligand fills, in degrees. The sums give the angles of titanocene
   * dichloride: 130 between the rings, and 105 from a ring to a chlorine.
   */
  private static final double RING_CONE = 65;

  private static final double ALKENE_CONE = 48;
  private static final double ATOM_CONE = 40;
  private static final double SWING = Math.toRadians(0.25);
  private static final int SWEEPS = 400;
  private static final int TWISTS = 60;

  private LigandSpacing() {}

  /** Whether these neighbours of a metal are one atom, or atoms that are bonded to each other. */
  static boolean takesOneSite(List<IAtom> donors) {
    return donors.size() == 1
        || donors.stream().allMatch(it -> donors.stream().anyMatch(to -> it.getBond(to) != null));
  }

  /** Swings overlapping ligands apart as rigid bodies, and twists the new one to fit between. */
  static void makeRoom(EditedMolecule molecule, IAtom metal, List<IAtom> newLigand) {
    List<List<IAtom>> ligands =
        molecule.branches(metal).stream()
            .filter(branch -> takesOneSite(molecule.donors(metal, branch)))
            .toList();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < ligands.size(); i++) {
        for (int j = 0; j < i; j++) {
          separate(molecule, metal, ligands.get(i), ligands.get(j));
        }
      }
    }
    twist(molecule, metal, newLigand);
  }

  private static void separate(
      EditedMolecule molecule, IAtom metal, List<IAtom> first, List<IAtom> second) {
    List<IAtom> donors = molecule.donors(metal, first);
    List<IAtom> others = molecule.donors(metal, second);
    Vector3 one = axis(metal, donors);
    Vector3 two = axis(metal, others);
    if (one.dot(two) > Math.cos(Math.toRadians(cone(donors) + cone(others)))) {
      Vector3 hinge = one.cross(two).normalised();
      rotate(first, position(metal), hinge, -SWING);
      rotate(second, position(metal), hinge, SWING);
    }
  }

  private static double cone(List<IAtom> donors) {
    return donors.size() == 1 ? ATOM_CONE : donors.size() == 2 ? ALKENE_CONE : RING_CONE;
  }

  private static void twist(EditedMolecule molecule, IAtom metal, List<IAtom> ligand) {
    Vector3 axis = axis(metal, molecule.donors(metal, ligand));
    List<IAtom> rest = molecule.atoms().stream().filter(it -> !ligand.contains(it)).toList();
    double step = 2 * Math.PI / TWISTS;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int turn = 0; turn < TWISTS; turn++) {
      double repulsion = 0;
      for (IAtom atom : ligand) {
        for (IAtom other : rest) {
          repulsion += Math.pow(position(atom).distance(position(other)), -12);
        }
      }
      if (repulsion < least) {
        least = repulsion;
        best = turn;
      }
      rotate(ligand, position(metal), axis, step);
    }
    rotate(ligand, position(metal), axis, best * step);
  }

  private static Vector3 axis(IAtom metal, List<IAtom> donors) {
    return centroid(donors).minus(position(metal)).normalised();
  }

  static Vector3 perpendicular(Vector3 unit) {
    Vector3 other = Math.abs(unit.x()) < 0.5 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0);
    return unit.cross(other).normalised();
  }

  /** By Rodrigues' formula, about a unit axis through a point. */
  private static void rotate(List<IAtom> atoms, Vector3 pivot, Vector3 axis, double angle) {
    for (IAtom atom : atoms) {
      Vector3 arm = position(atom).minus(pivot);
      Vector3 along = axis.times(axis.dot(arm));
      Vector3 turned =
          arm.minus(along).times(Math.cos(angle)).plus(axis.cross(arm).times(Math.sin(angle)));
      place(atom, pivot.plus(along).plus(turned));
    }
  }
}
