package org.initio.engine.grid;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;

/** The spheres of points about one nucleus, with fewer points on the inner and outer ones. */
record AtomicGrid(List<Sphere> spheres) {
  /** In bohr, for periods 1 and 2. Beyond this the angular degree falls again, to half. */
  private static final double OUTER_RADIUS = 4.2;

  private static final int LEAST_DEGREE = 5;

  /** The weight includes 4 pi r^2. */
  record Sphere(double radius, double weight, LebedevRule rule) {}

  static AtomicGrid of(Element element, GridSize size) {
    RadialRule radial = size.radialRule(element);
    List<Sphere> spheres = new ArrayList<>();
    for (int i = 1; i <= radial.size(); i++) {
      double r = radial.radius(i);
      spheres.add(
          new Sphere(
              r,
              4 * Math.PI * r * r / radial.spheresPerBohr(r),
              LebedevRule.ofDegree(prunedDegree(element, size, r))));
    }
    return new AtomicGrid(spheres);
  }

  /** About the origin, with the weights of a lone atom. */
  List<GridBlock> blocks() {
    BlockBuilder builder =
        new BlockBuilder(0, spheres.stream().mapToInt(sphere -> sphere.rule.nodes().size()).sum());
    for (Sphere sphere : spheres) {
      for (LebedevRule.Node node : sphere.rule.nodes()) {
        Vector3 point = node.direction().times(sphere.radius);
        builder.add(point.x(), point.y(), point.z(), sphere.weight * node.weight());
      }
    }
    return builder.blocks();
  }

  /**
   * It depends on the element alone, so that no sphere changes its rule as atoms move. It rises
   * sooner where the density is far from spherical close to the nucleus: for hydrogen, which has no
   * core, and for the periods with open d and f shells.
   */
  private static int prunedDegree(Element element, GridSize size, double radius) {
    int period = element.period();
    double extent = period == 1 ? 0.8 : period == 2 ? 1 : 1.3;
    double power = period == 2 || period == 3 ? 0.85 : 0.6;
    double inner = Math.pow(radius / (extent * size.innerRadius()), power);
    double outer = Math.max(0.5, Math.pow(Math.max(1, extent) * OUTER_RADIUS / radius, 1.3));
    double fraction = Math.min(1, Math.min(inner, outer));
    return (int) Math.max(LEAST_DEGREE, fraction * size.degree(element) - 1);
  }
}
