package org.initio.engine.atomic;

import java.util.List;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;

/**
 * Frozen fluorine atoms at one distance from the nucleus, each with its unpaired 2p electron along
 * its bond.
 */
public record LigandField(List<Vector3> directions, double distance) {
  /** The cosine of 30 degrees. */
  private static final double CLOSEST_NEIGHBOURS = 0.866;

  public LigandField {
    Fluorine.requireWithinReach(distance);
    if (directions.isEmpty()
        || !directions.stream().allMatch(d -> d.length() > 0 && Double.isFinite(d.length()))) {
      throw new BadInputException("A ligand field needs the direction of at least one bond.");
    }
    directions = directions.stream().map(Vector3::normalised).toList();
    for (int i = 0; i < directions.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (directions.get(i).dot(directions.get(j)) > CLOSEST_NEIGHBOURS) {
          throw new BadInputException(
              "Two bonds lie within 30 degrees of each other. Move them apart.");
        }
      }
    }
  }
}
