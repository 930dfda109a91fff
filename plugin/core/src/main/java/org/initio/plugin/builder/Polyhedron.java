package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Vector3;

/** The sites around an atom with five to seven domains. Lone pairs take the last sites. */
enum Polyhedron {
  TRIGONAL_BIPYRAMID(3),
  OCTAHEDRON(4),
  PENTAGONAL_BIPYRAMID(5);

  /** How far a bond leans away from a lone pair or an empty site: about three degrees. */
  private static final double LEAN = 0.05;

  private final int equator;

  Polyhedron(int equator) {
    this.equator = equator;
  }

  /** The directions of the first few sites. */
  List<Vector3> directions(int ligands) {
    List<Vector3> sites = new ArrayList<>();
    for (int i = 0; i < equator; i++) {
      double turn = 2 * Math.PI * i / equator;
      sites.add(new Vector3(Math.cos(turn), Math.sin(turn), 0));
    }
    sites.addAll(
        this == TRIGONAL_BIPYRAMID ? 0 : equator,
        List.of(new Vector3(0, 0, 1), new Vector3(0, 0, -1)));
    Vector3 push =
        sites.subList(ligands, sites.size()).stream().reduce(Vector3.ZERO, Vector3::plus);
    return sites.subList(0, ligands).stream()
        .map(site -> site.minus(push.times(LEAN)).normalised())
        .toList();
  }

  /** Whether a site suits a double bond or a less electronegative ligand. */
  boolean isRoomy(int site) {
    return this == TRIGONAL_BIPYRAMID ? site >= 2 : site >= equator;
  }
}
