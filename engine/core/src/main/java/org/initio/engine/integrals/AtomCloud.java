package org.initio.engine.integrals;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * The electrons around one atom, as Hermite Gaussians. From far enough away each of them acts as
 * point multipoles on the atom, so the potential at a point takes one multipole expansion and the
 * few Gaussians that reach out to it.
 */
final class AtomCloud {
  /** The error allowed to one Gaussian, in atomic units. */
  private static final double TOLERANCE = 1e-7;

  private static final int ORDER = 7;
  private static final int MULTIPOLES = Hermite.count(ORDER);

  /** Zone k begins k bohr from the atom, and the last has no end. */
  private static final int ZONES = 24;

  private final Vector3 nucleus;

  /** Those that reach furthest come first. */
  private final Lobe[] lobes;

  /** By zone: how many lobes reach into it, and the multipoles of all the others. */
  private final int[] reaching = new int[ZONES];

  private final double[][] multipoles = new double[ZONES][];

  /** The density in one product of primitives. */
  record Lobe(Vector3 centre, double exponent, int order, double[] weights) {}

  /** One thread's working space. */
  static final class Scratch {
    private final HermitePotential hermite = new HermitePotential();
    private final double[] seeds = new double[Boys.HIGHEST_ORDER + 1];
    private final double[] offset = new double[3];

    /** Returns the square of the distance. */
    private double aim(Vector3 source, Vector3 point) {
      offset[0] = source.x() - point.x();
      offset[1] = source.y() - point.y();
      offset[2] = source.z() - point.z();
      return offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2];
    }

    private double sum(double[] weights, int order, double first, double ratio) {
      double factor = first;
      for (int n = 0; n <= order; n++) {
        seeds[n] *= factor;
        factor *= ratio;
      }
      double[] values = hermite.fromSeeds(seeds, offset, order);
      double sum = 0;
      for (int h = 0; h < weights.length; h++) {
        sum += weights[h] * values[h];
      }
      return sum;
    }
  }

  AtomCloud(Vector3 nucleus, List<Lobe> all) {
    this.nucleus = nucleus;
    List<List<Lobe>> byFirstFarZone = new ArrayList<>();
    for (int zone = 0; zone <= ZONES; zone++) {
      byFirstFarZone.add(new ArrayList<>());
    }
    for (Lobe lobe : all) {
      double[] sizes = sizesByOrder(lobe);
      if (largestPotential(lobe, sizes) > TOLERANCE / 10) {
        byFirstFarZone.get(firstFarZone(lobe, sizes)).add(lobe);
      }
    }
    double[] sum = new double[MULTIPOLES];
    for (int zone = 0; zone < ZONES; zone++) {
      byFirstFarZone.get(zone).forEach(lobe -> addMultipoles(lobe, sum));
      multipoles[zone] = sum.clone();
    }
    List<Lobe> ordered = new ArrayList<>();
    for (int zone = ZONES - 1; zone >= 0; zone--) {
      ordered.addAll(byFirstFarZone.get(zone + 1));
      reaching[zone] = ordered.size();
    }
    lobes = ordered.toArray(Lobe[]::new);
  }

  /** Counting the electrons as positive. */
  double potential(Vector3 point, Scratch scratch) {
    double square = scratch.aim(nucleus, point);
    double distance = Math.sqrt(square);
    int zone = (int) Math.min(ZONES - 1, distance);
    double sum = 0;
    if (zone > 0) {
      scratch.seeds[0] = 1;
      for (int n = 1; n <= ORDER; n++) {
        scratch.seeds[n] = scratch.seeds[n - 1] * (2 * n - 1);
      }
      sum = scratch.sum(multipoles[zone], ORDER, 1 / distance, -1 / square);
    }
    for (int i = 0; i < reaching[zone]; i++) {
      Lobe lobe = lobes[i];
      Boys.fill(lobe.order, lobe.exponent * scratch.aim(lobe.centre, point), scratch.seeds);
      sum += scratch.sum(lobe.weights, lobe.order, atCentre(lobe), -2 * lobe.exponent);
    }
    return sum;
  }

  private static double atCentre(Lobe lobe) {
    return 2 * Math.sqrt(lobe.exponent * (1 / Math.PI));
  }

  private static double[] sizesByOrder(Lobe lobe) {
    double[] sizes = new double[lobe.order + 1];
    for (int h = 0; h < lobe.weights.length; h++) {
      sizes[Hermite.order(h)] = Math.max(sizes[Hermite.order(h)], Math.abs(lobe.weights[h]));
    }
    return sizes;
  }

  private static double largestPotential(Lobe lobe, double[] sizes) {
    return atCentre(lobe) * polynomial(sizes, Math.sqrt(2 * lobe.exponent));
  }

  private int firstFarZone(Lobe lobe, double[] sizes) {
    double shift = lobe.centre.distance(nucleus);
    for (int zone = (int) (1.5 * shift) + 1; zone < ZONES; zone++) {
      double gap = zone - shift;
      double p = lobe.exponent;
      double penetration = Math.exp(-p * gap * gap) / gap * polynomial(sizes, 2 * p * gap);
      // The first multipole left out: (L + 1)! / (L + 1 - k)! s^(L + 1 - k) from each order k.
      double omitted = 0;
      double ways = 1;
      for (int k = 0; k < sizes.length; k++) {
        omitted += sizes[k] * ways * Math.pow(shift, ORDER + 1 - k);
        ways *= ORDER + 1 - k;
      }
      if (penetration + omitted / (Math.pow(zone, ORDER + 1) * gap) < TOLERANCE) {
        return zone;
      }
    }
    return ZONES;
  }

  /** Taylor's series about the nucleus. */
  private void addMultipoles(Lobe lobe, double[] sum) {
    Vector3 shift = lobe.centre.minus(nucleus);
    double[] series = new double[MULTIPOLES];
    series[0] = 1;
    for (int m = 1; m < MULTIPOLES; m++) {
      int axis = Hermite.loweringAxis(m);
      series[m] = series[Hermite.shifted(m, axis, -1)] * shift.get(axis) / Hermite.power(m, axis);
    }
    for (int h = 0; h < Math.min(MULTIPOLES, lobe.weights.length); h++) {
      for (int m = 0; m < Hermite.count(ORDER - Hermite.order(h)); m++) {
        int target =
            Hermite.index(
                Hermite.power(h, 0) + Hermite.power(m, 0),
                Hermite.power(h, 1) + Hermite.power(m, 1),
                Hermite.power(h, 2) + Hermite.power(m, 2));
        sum[target] += lobe.weights[h] * series[m];
      }
    }
  }

  private static double polynomial(double[] coefficients, double x) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * x + coefficients[k];
    }
    return value;
  }
}
