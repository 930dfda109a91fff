package org.initio.engine.symmetry;

import java.util.Arrays;
import java.util.Optional;
import org.initio.engine.molecule.Vector3;

/** Finds which atom a trial operation carries onto which. */
final class AtomMatcher {
  private final Framework framework;
  private final int[][] partners;

  AtomMatcher(Framework framework, double tolerance) {
    this.framework = framework;
    int size = framework.size();
    double[] radii = new double[size];
    int[] charges = new int[size];
    for (int atom = 0; atom < size; atom++) {
      radii[atom] = framework.point(atom).length();
      charges[atom] = framework.charge(atom);
    }
    partners = new int[size][];
    int[] found = new int[size];
    for (int atom = 0; atom < size; atom++) {
      int count = 0;
      for (int other = 0; other < size; other++) {
        if (charges[other] == charges[atom] && Math.abs(radii[other] - radii[atom]) <= tolerance) {
          found[count++] = other;
        }
      }
      partners[atom] = Arrays.copyOf(found, count);
    }
  }

  /** The atoms of the same element at the same distance from the centre, this one included. */
  int[] partners(int atom) {
    return partners[atom];
  }

  /** The permutation, if each atom lands within reach of a partner of its own. */
  Optional<int[]> match(double[][] rotation, double reach) {
    int[] image = new int[partners.length];
    boolean[] taken = new boolean[partners.length];
    for (int atom = 0; atom < image.length; atom++) {
      Vector3 landed = Rotations.apply(rotation, framework.point(atom));
      int nearest = -1;
      double least = reach * reach;
      for (int partner : partners[atom]) {
        Vector3 point = framework.point(partner);
        double dx = point.x() - landed.x();
        double dy = point.y() - landed.y();
        double dz = point.z() - landed.z();
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared <= least) {
          least = squared;
          nearest = partner;
        }
      }
      if (nearest < 0 || taken[nearest]) {
        return Optional.empty();
      }
      taken[nearest] = true;
      image[atom] = nearest;
    }
    return Optional.of(image);
  }
}
