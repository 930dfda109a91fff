package org.initio.plugin.builder;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * Gives a built molecule a frame that is easy to read: centred, longest along x, flattest along z.
 */
public final class PrincipalAxes {
  private static final int SWEEPS = 12;

  private PrincipalAxes() {}

  /** Jacobi rotations of the points themselves. They are proper, so handedness is kept. */
  public static List<Vector3> align(List<Vector3> positions) {
    Vector3 centre =
        positions.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / positions.size());
    double[][] points =
        positions.stream()
            .map(p -> p.minus(centre))
            .map(p -> new double[] {p.x(), p.y(), p.z()})
            .toArray(double[][]::new);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      turn(points, 0, 1);
      turn(points, 0, 2);
      turn(points, 1, 2);
    }
    return Arrays.stream(points).map(point -> Vector3.ofAtom(point, 0)).toList();
  }

  private static void turn(double[][] points, int wide, int narrow) {
    double mixed = 0;
    double difference = 0;
    for (double[] point : points) {
      mixed += point[wide] * point[narrow];
      difference += point[wide] * point[wide] - point[narrow] * point[narrow];
    }
    double angle = Math.atan2(2 * mixed, difference) / 2;
    for (double[] point : points) {
      double along = point[wide] * Math.cos(angle) + point[narrow] * Math.sin(angle);
      point[narrow] = point[narrow] * Math.cos(angle) - point[wide] * Math.sin(angle);
      point[wide] = along;
    }
  }
}
